// Where a session stops: at a line, in a function, or when a value changes.
#pragma once

#include "lib/spelling.h"
#include "session.h"

// A source of the program by any path to it, or by the last part of its name; else NULL.
const Source *breakpoints_find_source(const Session *session, const char *name);
// The first line from `line` on at which a statement starts, or 0.
uint32_t breakpoints_find_line(const Session *session, const Source *source, uint32_t line);
bool breakpoints_has_function(const Session *session, const char *name, Spelling *spelling);

// The result holds until the next is added or removed. `condition` may be NULL.
const Breakpoint *breakpoints_add_line(Session *session, const Source *source, uint32_t line,
                                       const char *condition);
const Breakpoint *breakpoints_add_function(Session *session, const char *name,
                                           const char *condition);
// NULL after telling the unit why.
const Breakpoint *breakpoints_add_watch(Session *session, FrameRef frame, const char *expression,
                                        const char *condition);
bool breakpoints_remove(Session *session, int id);

// To be called at every step. Gives one that wants to stop there, or NULL. If a condition cannot be
// evaluated, that is a stop too, and the unit says why.
const Breakpoint *breakpoints_check(Session *session);
// After the program has moved unwatched.
void breakpoints_forget_position(Session *session);
