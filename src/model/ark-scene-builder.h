/* Decides what the globe shows of a workspace. */
#pragma once

#include "ark-workspace.h"

/* Valid until any of its models next changes. */
ArkScene ark_build_scene (ArkWorkspace *workspace);
