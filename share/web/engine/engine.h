// The stages as the playground calls them, compiled to WebAssembly.
//
// The page lays the languages and the program out in a file system in memory, so the stages find
// them as they always do. Each `engine_` function answers through two files that the page listens
// to: text for the visitor goes to /dev/text, and MessagePack records to /dev/records. What it
// returns is JSON, and holds until the next call.
#pragma once

#include "lib/unit.h"

#define EXPORTED __attribute__((used, visibility("default")))

EXPORTED void engine_start(const char *home);
// An array of the Language of playground/protocol.ts.
EXPORTED const char *engine_languages(void);
// Call it when a language's files have changed.
EXPORTED void engine_forget_language(void);

// The others return an Answer, as playground/protocol.ts has it.
EXPORTED const char *engine_check(const char *language, const char *path);
// `view` is "tokens", "tree", "picture", "pl0", or "level" with the name of one.
EXPORTED const char *engine_show(const char *language, const char *path, const char *view,
                                 const char *level);
// `input` is a file too.
// With `traced_steps` above 0 the records are a trace stream. Else they are `{output}` and
// `{draw}`.
EXPORTED const char *engine_run(const char *language, const char *path, const char *input,
                                uint32_t seed, uint32_t traced_steps);

// Opens the language and reads the program; NULL after telling the unit why.
const Source *job_begin(Unit *unit, const char *language, const char *path);
// Gives the answer, and frees the unit.
const char *job_end(Unit *unit);
