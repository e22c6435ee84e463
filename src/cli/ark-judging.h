/* arkflight-cli stress --tests: a line for each test of a folder, and the total. */
#pragma once

#include "ark-command.h"
#include "ark-stress.h"

ArkExit ark_command_judge (const char *folder, const ArkStressOptions *options);
