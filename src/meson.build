# Each folder sees only the headers of the dependencies that it names, so a wrong include fails.
foreach layer : ['core', 'solver', 'formats', 'earth', 'contest', 'render', 'show', 'cli', 'app']
  if fs.exists(layer / 'meson.build')
    subdir(layer)
  endif
endforeach
