"""Checks the project's own scripts: test-tools.py [UNITTEST ARGUMENT...]."""

import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]


class ToolsTest(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)
        for name in ".ci", "tools":
            shutil.copytree(SOURCE / name, self.folder / name)

    def run_script(self, *command: str, **variables: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run(["bash", *command], cwd=self.folder, env=os.environ | variables,
                              encoding="utf-8", capture_output=True, check=False)

    def run_ci(self, **outputs: str) -> tuple[int, str]:
        """Runs .ci/run on a ./dev whose jobs log these TAP outputs. Other jobs fail to build."""
        script = "#!/bin/sh\ncase $1 in\nlint) ;;\n"
        for job, output in outputs.items():
            failed = "not ok" in output
            log = self.folder / "build" / job / "meson-logs/testlog.json"
            log.parent.mkdir(parents=True)
            log.write_text(json.dumps({"result": "FAIL" if failed else "OK", "stdout": output}))
            script += f"{job}) echo '9 passed, 9 failed'; exit {int(failed)};;\n"
        (self.folder / "dev").write_text(script + "*) exit 1;;\nesac\n")
        (self.folder / "dev").chmod(0o700)
        result = self.run_script(".ci/run", ARKFLIGHT_BUILD="build")
        return result.returncode, result.stdout.splitlines()[-1]

    def test_ci_adds_up_all_runs(self) -> None:
        self.assertEqual(self.run_ci(test="ok 1\nok 2", sanitize="ok 1", threads="ok 1"),
                         (0, "4 passed, 0 failed"))

    def test_ci_goes_on_after_a_failure(self) -> None:
        self.assertEqual(self.run_ci(test="not ok 1", sanitize="ok 1", threads="ok 1"),
                         (1, "2 passed, 1 failed"))

    def test_ci_counts_a_build_that_fails(self) -> None:
        self.assertEqual(self.run_ci(test="ok 1", threads="ok 1"), (1, "2 passed, 1 failed"))

    def test_a_folder_in_use_is_not_made_a_root(self) -> None:
        result = self.run_script("tools/in-debian13.sh", "true", ARKFLIGHT_ROOT="tools")
        self.assertEqual(result.returncode, 1)
        self.assertIn("holds something other than Debian 13", result.stderr)


if __name__ == "__main__":
    unittest.main()
