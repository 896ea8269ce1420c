// A server of the Language Server Protocol, for every language.
#pragma once

#include "lib/report.h"

// Serves one editor until it leaves. With `language` NULL, each file's extension tells.
Status server_run(FILE *input, FILE *output, const char *language);
