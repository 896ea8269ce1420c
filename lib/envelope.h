// The envelope that the Language Server and Debug Adapter Protocols share: a Content-Length
// header, a blank line, and so many bytes of JSON.
#pragma once

#include <jansson.h>
#include <stdio.h>

#include "text.h"

typedef enum {
  ENVELOPE_MESSAGE,
  ENVELOPE_NO_JSON, // The next message can still be read.
  ENVELOPE_BROKEN,  // Nothing more can be read.
  ENVELOPE_END,
} EnvelopeOutcome;

// Sets `*message`, which the caller frees, or else sets it to NULL.
EnvelopeOutcome envelope_read(FILE *file, json_t **message);
// Flushes the file, and frees the message.
void envelope_write(FILE *file, json_t *message);
