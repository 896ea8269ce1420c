// Pairs programs with cases. Files belong together if their paths differ only in the extension.
#include "suite.h"

#include "files.h"
#include "lib/catalogue.h"
#include "lib/map.h"

static bool is_expectation(const char *path) {
  return path_has_extension(path, ".out") || path_has_extension(path, ".err");
}

static bool is_of_case(const char *path) {
  return is_expectation(path) || path_has_extension(path, ".in");
}

static const char *companion(Arena *arena, const char *path, const char *extension) {
  const char *other = text_format(arena, "%.*s%s", TEXT_ARGS(path_stem(path)), extension);
  return path_exists(other) ? other : NULL;
}

static Text read_companion(Arena *arena, const char *path, const char *extension) {
  const char *other = companion(arena, path, extension);
  return other ? file_read(arena, other) : (Text){0};
}

// The case that `path` belongs to, or NULL if nothing is expected of it.
static Case *read_case(Arena *arena, const char *path) {
  Case found = {
      .name = text_keep(arena, path_stem(path_base(path))),
      .input_path = companion(arena, path, ".in"),
      .output = read_companion(arena, path, ".out"),
      .error = read_companion(arena, path, ".err"),
  };
  if (found.input_path) file_require(found.input_path);
  return found.output.chars || found.error.chars ? arena_copy(arena, &found, sizeof found) : NULL;
}

// True the first time for each stem.
static bool claim_stem(Map *claimed, const char *path) {
  return map_entry(claimed, symbol_intern(path_stem(path)))->number++ == 0;
}

static bool is_claimed(const Map *claimed, const char *path) {
  return map_find(claimed, symbol_intern(path_stem(path))) != NULL;
}

static void add_test(Suite *suite, const char *program) {
  const Case *test_case = read_case(&suite->arena, program);
  if (test_case)
    vec_push(&suite->trials, (Trial){.program = program, .test_case = test_case});
  else
    vec_push(&suite->untested, program);
}

// Otherwise a renamed program would drop out of the tests unnoticed.
static void add_orphan(Suite *suite, const char *expectation) {
  vec_push(&suite->trials, (Trial){
                               .program = expectation,
                               .test_case = read_case(&suite->arena, expectation),
                               .result = RESULT_BROKEN,
                               .reason = "there is no program of this name in a known language",
                               .details = "",
                           });
}

// Asking the catalogue reads every manifest, so each extension is asked for once.
static bool has_known_extension(Map *answers, const char *path) {
  enum { NOT_ASKED, KNOWN, UNKNOWN };
  const char *extension = path + path_stem(path).length;
  MapEntry *answer = map_entry(answers, symbol_of(extension));
  Arena arena = {0};
  if (answer->number == NOT_ASKED)
    answer->number = catalogue_find_extension(&arena, extension) ? KNOWN : UNKNOWN;
  arena_free(&arena);
  return answer->number == KNOWN;
}

// With -l a program may have any extension, but NAME.md is not taken for one beside NAME.EXT.
static bool is_program(Map *answers, const Map *known_stems, const char *path, const char *language,
                       Arena *arena) {
  if (is_of_case(path)) return false;
  if (has_known_extension(answers, path)) return true;
  return language && !is_claimed(known_stems, path) &&
         (companion(arena, path, ".out") || companion(arena, path, ".err"));
}

static void add_folder_of_tests(Suite *suite, const char *folder, const char *language) {
  Paths paths = files_under(&suite->arena, folder);
  Map answers = {0}, known_stems = {0}, tested = {0};
  vec_each (path, &paths)
    if (has_known_extension(&answers, *path)) claim_stem(&known_stems, *path);
  vec_each (path, &paths) {
    if (!is_program(&answers, &known_stems, *path, language, &suite->arena)) continue;
    claim_stem(&tested, *path);
    add_test(suite, *path);
  }
  vec_each (path, &paths)
    if (is_expectation(*path) && claim_stem(&tested, *path)) add_orphan(suite, *path);
  map_free(&answers);
  map_free(&known_stems);
  map_free(&tested);
  vec_free(&paths);
}

void suite_add_tests(Suite *suite, const char *path, const char *language) {
  if (path_is_folder(path)) {
    add_folder_of_tests(suite, path, language);
    return;
  }
  file_require(path);
  if (!is_of_case(path)) add_test(suite, path);
}

static void add_case(Suite *suite, const char *folder, const char *path) {
  Case *test_case = read_case(&suite->arena, path);
  if (!test_case)
    cli_usage_error("%s has no %.*s.out or .err beside it", path,
                    TEXT_ARGS(path_stem(path_base(path))));
  const char *inside = path + strlen(folder);
  test_case->name = text_keep(&suite->arena, path_stem(inside + (*inside == '/')));
  vec_push(&suite->cases, test_case);
}

void suite_add_cases(Suite *suite, const char *folder) {
  if (!path_is_folder(folder)) cli_usage_error("--cases takes a folder, and %s is none", folder);
  Paths paths = files_under(&suite->arena, folder);
  Map seen = {0};
  vec_each (path, &paths)
    if (is_of_case(*path) && claim_stem(&seen, *path)) add_case(suite, folder, *path);
  map_free(&seen);
  vec_free(&paths);
  if (!suite->cases.count) cli_usage_error("there is no NAME.out or NAME.err in %s", folder);
}

static void add_submission(Suite *suite, const char *program) {
  vec_each (test_case, &suite->cases)
    vec_push(&suite->trials, (Trial){.program = program, .test_case = *test_case});
}

// Whatever its extension, each file gets a verdict, and so does an empty folder: nobody's work
// should be missing from the table.
void suite_add_submissions(Suite *suite, const char *path) {
  size_t before = suite->trials.count;
  Paths paths = path_is_folder(path) ? files_under(&suite->arena, path) : (Paths){0};
  vec_each (inner, &paths)
    if (!is_of_case(*inner)) add_submission(suite, *inner);
  vec_free(&paths);
  if (suite->trials.count == before) add_submission(suite, path);
}

void suite_free(Suite *suite) {
  vec_free(&suite->cases);
  vec_free(&suite->trials);
  vec_free(&suite->untested);
  arena_free(&suite->arena);
}

Trials suite_trials_at(const Suite *suite, size_t index) {
  return (Trials){suite->trials.items + index, suite->cases.count ? suite->cases.count : 1};
}

size_t trials_count(Trials trials, Result result) {
  size_t count = 0;
  vec_each (trial, &trials) count += trial->result == result;
  return count;
}

const Trial *trials_first_failure(Trials trials) {
  vec_each (trial, &trials)
    if (trial->result != RESULT_PASS) return trial;
  return NULL;
}

const char *result_name(Result result) {
  static const char *const names[] = {"pending", "pass", "wrong", "error", "limit", "broken"};
  return names[result];
}
