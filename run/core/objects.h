// Making objects, and finding what a request means. The machine's loop does the rest.
#pragma once

#include "vm.h"

// `row` has the parents, and then the fields' first values.
Value object_new(Runtime *runtime, Blueprint *blueprint, const Value *row,
                 Environment *environment);
// Makes the site remember the receiver's member, or fails the run.
void site_learn(Runtime *runtime, Site *site, Value receiver);
