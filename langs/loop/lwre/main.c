// lwre: stands in for FAU's interpreter of that name. langs/loop/README.md has its command line.
#include <arpa/inet.h>
#include <errno.h>
#include <unistd.h>

#include "lib/cli.h"
#include "lib/home.h"
#include "protocol.h"
#include "run/run.h"

#ifndef LW_BUILT_IN
#define LW_BUILT_IN "build"
#define LW_INSTALLED_IN "/usr/local"
#endif

typedef struct {
  Host host;
  Lines input;
  bool has_asked;
} Terminal;

static void write_output(Host *host, Text output) {
  (void)host;
  fwrite(output.chars, 1, output.length, stdout);
  fflush(stdout);
}

static bool read_line(Host *host, Text wanted, Buffer *line) {
  Terminal *terminal = (Terminal *)host;
  if (!terminal->has_asked) puts("Please type in values for global input variables:");
  terminal->has_asked = true;
  printf("%.*s: ", TEXT_ARGS(wanted));
  fflush(stdout);
  Text typed;
  if (!lines_peek(&terminal->input, true, &typed)) return false;
  buffer_add(line, typed);
  lines_drop(&terminal->input);
  return true;
}

static void find_languages(void) {
  const char *const elsewhere[] = {LW_BUILT_IN, LW_INSTALLED_IN, "/usr"};
  Arena arena = {0};
  for (size_t i = 0;
       i < COUNT_OF(elsewhere) && access(home_path(&arena, "lib/lw/langs/loop"), F_OK) != 0; i++)
    home_set(elsewhere[i]);
  arena_free(&arena);
}

static int connect_locally(uint16_t port, Report *report) {
  struct sockaddr_in address = {
      .sin_family = AF_INET, .sin_port = htons(port), .sin_addr = {htonl(INADDR_LOOPBACK)}};
  int descriptor = socket(AF_INET, SOCK_STREAM, 0);
  if (descriptor >= 0 && connect(descriptor, (struct sockaddr *)&address, sizeof address) == 0)
    return descriptor;
  report_error(report, NO_SPAN, "cannot connect to 127.0.0.1:%u: %s", port, strerror(errno));
  if (descriptor >= 0) close(descriptor);
  return -1;
}

static void debug(Session *session, Terminal *terminal, uint16_t port) {
  if (!port) {
    protocol_serve(session, &terminal->input, stdout);
    return;
  }
  Lines commands = {.descriptor = connect_locally(port, &session->unit.report)};
  FILE *replies = commands.descriptor >= 0 ? fdopen(commands.descriptor, "w") : NULL;
  if (!replies) return;
  protocol_serve(session, &commands, replies);
  fclose(replies);
  vec_free(&commands.unread);
}

// The session has checked and lowered the program; this runs it at full speed.
static void run(Session *session, Terminal *terminal) {
  Runtime *runtime = runtime_new(&session->unit, &terminal->host, (RunOptions){0});
  Machine *machine = run_load(runtime, NULL);
  if (machine) run_to_end(machine);
  runtime_free(runtime);
}

static const char *debugs, *port_number;

static const Command command = {
    "lwre",
    "FILE",
    "Runs or debugs a LOOP/WHILE program, as FAU's interpreter does.",
    (const Option[]){
        {"debug", 'd', NULL, "take debugger commands", &debugs},
        {"port", 0, "N", "also as -port: take them from 127.0.0.1:N", &port_number},
        {0},
    },
};

int main(int argc, char **argv) {
  static char long_form[] = "--port";
  for (int i = 1; i < argc; i++)
    if (strcmp(argv[i], "-port") == 0) argv[i] = long_form;
  Operands files = cli_parse(&command, argc, argv);
  uint64_t port = port_number ? cli_whole_number("port", port_number) : 0;
  if (files.count != 1) cli_usage_error("name one FILE");
  if (port_number && (port == 0 || port > UINT16_MAX))
    cli_usage_error("a port is a number from 1 to 65535");
  find_languages();

  Terminal terminal = {.host = {.write = write_output, .read_line = read_line},
                       .input = {.descriptor = STDIN_FILENO}};
  Session session;
  if (session_open(&session, files.items[0], "loop", &terminal.host, (RunOptions){0}))
    debugs || port ? debug(&session, &terminal, (uint16_t)port) : run(&session, &terminal);
  unit_print_messages(&session.unit);
  bool has_failed = unit_status(&session.unit) != STATUS_OK;
  session_close(&session);
  vec_free(&terminal.input.unread);
  return cli_finish(has_failed ? STATUS_PROGRAM : STATUS_OK);
}
