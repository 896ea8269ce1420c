// Fuzzes the files of a language. An input is those files and then a program, with a form feed
// after each file. They are written to the folder that LW_FUZZ_FOLDER names.
#include "exercise.h"

static const char *const file_names[] = {"manifest", "lexicon", "grammar", "scopes", "rules"};
static const char *folder;

int LLVMFuzzerInitialize(int *argc, char ***argv) {
  (void)argc, (void)argv;
  exercise_start();
  folder = getenv("LW_FUZZ_FOLDER");
  if (folder) return 0;
  fputs("LW_FUZZ_FOLDER must name a folder to write in\n", stderr);
  exit(STATUS_USAGE);
}

static Text take_part(Text *rest) {
  const char *end = memchr(rest->chars, '\f', rest->length);
  Text part = {rest->chars, end ? (size_t)(end - rest->chars) : rest->length};
  size_t taken = part.length + (end != NULL);
  *rest = (Text){rest->chars + taken, rest->length - taken};
  return part;
}

static void write_file(const char *path, Text text) {
  remove(path);
  if (text.length == 0) return;
  FILE *file = fopen(path, "we");
  if (!file || fwrite(text.chars, 1, text.length, file) != text.length || fclose(file)) abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  Text rest = {(const char *)data, size};
  Unit unit = {0};
  for (size_t i = 0; i < COUNT_OF(file_names); i++)
    write_file(text_format(&unit.arena, "%s/%s", folder, file_names[i]), take_part(&rest));
  Language *language = language_open(&unit.report, folder);
  if (language) exercise_source(language, rest);
  unit_free(&unit);
  language_free(language);
  return 0;
}
