// The debugger protocol of FAU's lwre, which its IntelliJ plugin and web front end speak.
#pragma once

#include "lines.h"
#include "run/session/session.h"

// Obeys commands until the program or the commands end.
void protocol_serve(Session *session, Lines *commands, FILE *replies);
