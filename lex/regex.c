// PCRE2's interpreter starts at once, and its JIT runs several times faster but takes longer to
// start than a student's program takes to lex. So a pattern is tuned only when it first meets a
// long text. Either engine may run out of room on a long token; it then gets more and tries again.
#include "regex.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include "affix.h"

enum {
  LONG_TEXT = 16 << 10,
  FIRST_STACK = 2 << 20, // For the JIT, whose own has 32 KB. Only what is used takes memory.
  LAST_STACK = 1 << 30,
  HEAP_LIMIT_KB = 512 << 10, // For the interpreter.
  STEP_LIMIT = 10 * 1000 * 1000,
  STEPS_PER_BYTE = 16, // More than this is backtracking that would never end.
};

// Sources are checked once, when read; PCRE2 would check all the rest again for every token.
#define MATCH_OPTIONS (PCRE2_NO_UTF_CHECK | PCRE2_NOTEMPTY_ATSTART)
#define COMPILE_OPTIONS (PCRE2_UTF | PCRE2_MULTILINE | PCRE2_NEVER_BACKSLASH_C)
// PCRE2's start-up optimisations search the text ahead, for every token again.
#define ANCHORED_OPTIONS (PCRE2_ANCHORED | PCRE2_NO_START_OPTIMIZE)

struct Matcher {
  Arena *arena;
  pcre2_match_data *result;
  const PCRE2_SIZE *bounds; // Of the match and its groups, in `result`.
  pcre2_match_context *context;
  pcre2_jit_stack *stack;
  size_t stack_size;
  uint32_t step_limit;
};

static void free_matcher(void *resource) {
  Matcher *matcher = resource;
  pcre2_match_data_free(matcher->result);
  pcre2_match_context_free(matcher->context);
  pcre2_jit_stack_free(matcher->stack);
}

Matcher *matcher_new(Arena *arena) {
  Matcher *matcher = ARENA_NEW(arena, Matcher);
  matcher->arena = arena;
  matcher->result = pcre2_match_data_create(PATTERN_GROUP_LIMIT + 1, NULL);
  matcher->bounds = pcre2_get_ovector_pointer(matcher->result);
  matcher->context = pcre2_match_context_create(NULL);
  matcher->step_limit = STEP_LIMIT;
  pcre2_set_match_limit(matcher->context, STEP_LIMIT);
  pcre2_set_depth_limit(matcher->context, UINT32_MAX);
  pcre2_set_heap_limit(matcher->context, HEAP_LIMIT_KB);
  arena_defer(arena, free_matcher, matcher);
  return matcher;
}

static void free_code(void *code) { pcre2_code_free(code); }

static pcre2_code *compile(Notation *in, Word word, uint32_t options) {
  Text text = symbol_text(word.text);
  int error;
  PCRE2_SIZE offset;
  pcre2_code *code =
      pcre2_compile((PCRE2_SPTR)text.chars, text.length, options, &error, &offset, NULL);
  if (code) return code;
  PCRE2_UCHAR message[200];
  pcre2_get_error_message(error, message, sizeof message);
  uint32_t position = word.span.start + 1 + (uint32_t)offset;
  notation_fail(in, (Span){position, position}, "in this pattern: %s", (const char *)message);
  return NULL;
}

static uint32_t fact_about(const pcre2_code *code, uint32_t what) {
  uint32_t fact = 0;
  pcre2_pattern_info(code, what, &fact);
  return fact;
}

Regex *regex_read(Notation *in, Matcher *matcher, bool anchored) {
  Word word = notation_pattern(in);
  if (word.kind == WORD_END) return NULL;
  pcre2_code *code = compile(in, word, COMPILE_OPTIONS | (anchored ? ANCHORED_OPTIONS : 0));
  if (!code) return NULL;
  arena_defer(matcher->arena, free_code, code);
  Regex *pattern = ARENA_NEW(matcher->arena, Regex);
  *pattern = (Regex){.written = word.text, .span = word.span, .matcher = matcher, .code = code};
  pattern->group_count = fact_about(code, PCRE2_INFO_CAPTURECOUNT);
  pattern->looks_behind =
      fact_about(code, PCRE2_INFO_MAXLOOKBEHIND) > 0 || strstr(symbol_name(word.text), "(?!^");
  affixes_find(matcher->arena, symbol_text(word.text), &pattern->prefix, &pattern->suffix);
  return pattern;
}

static int interpret(const Regex *pattern, Text text, size_t offset, uint32_t options) {
  return pcre2_match(pattern->code, (PCRE2_SPTR)text.chars, text.length, offset,
                     MATCH_OPTIONS | PCRE2_NO_JIT | options, pattern->matcher->result,
                     pattern->matcher->context);
}

bool regex_may_start(const Regex *pattern, Text start) {
  if (pattern->looks_behind) // Then `start` alone cannot tell.
    return pattern->prefix.length == 0 || pattern->prefix.chars[0] == start.chars[0];
  return interpret(pattern, start, 0, PCRE2_PARTIAL_HARD) != PCRE2_ERROR_NOMATCH;
}

// Is it written as A, A+, A* or AB*, where A and B each stand for one character of a set?
static bool is_run(const Regex *pattern) {
  static const char shape[] =
      "(\\[\\^?+\\]?+(?:\\\\[^Q]|\\[:\\w+:\\]|[^]\\\\])*+\\]|\\\\[dhswnt]|\\\\p\\{\\w+\\})"
      "(?:(?:[+*]|(?1)\\*)\\+?)?\\z";
  int error;
  PCRE2_SIZE offset;
  Regex recogniser = {.matcher = pattern->matcher};
  recogniser.code =
      pcre2_compile((PCRE2_SPTR)shape, sizeof shape - 1, PCRE2_ANCHORED, &error, &offset, NULL);
  bool matches = interpret(&recogniser, symbol_text(pattern->written), 0, 0) >= 0;
  pcre2_code_free(recogniser.code);
  return matches;
}

// Rather than read the sets, it asks PCRE2 what may follow a character that starts a match.
static bool *tabulate_run(const Regex *pattern) {
  char pair[2] = {1};
  while (pair[0] < 0x7F && interpret(pattern, (Text){pair, 1}, 0, 0) < 0) pair[0]++;
  if (pair[0] == 0x7F) return NULL;
  bool *run = ARENA_ARRAY(pattern->matcher->arena, bool, 256);
  for (int byte = 1; byte < 0x80; byte++) {
    pair[1] = (char)byte;
    run[byte] = interpret(pattern, (Text){pair, 2}, 0, 0) >= 0 && pattern->matcher->bounds[1] == 2;
  }
  return run;
}

static void tune(Regex *pattern) {
  pattern->is_tuned = true;
  if (!pattern->looks_behind && is_run(pattern)) pattern->run = tabulate_run(pattern);
  size_t native_size = 0;
  pcre2_jit_compile(pattern->code, PCRE2_JIT_COMPLETE);
  pcre2_pattern_info(pattern->code, PCRE2_INFO_JITSIZE, &native_size);
  pattern->is_native = native_size > 0;
}

static bool grow_stack(Matcher *matcher) {
  if (matcher->stack_size >= LAST_STACK) return false;
  size_t size = matcher->stack_size ? matcher->stack_size * 8 : FIRST_STACK;
  pcre2_jit_stack *stack = pcre2_jit_stack_create(size, size, NULL);
  if (!stack) return false;
  pcre2_jit_stack_assign(matcher->context, NULL, stack);
  pcre2_jit_stack_free(matcher->stack);
  matcher->stack = stack;
  matcher->stack_size = size;
  return true;
}

static bool allow_steps(Matcher *matcher, size_t bytes) {
  uint64_t wanted = STEP_LIMIT + (uint64_t)bytes * STEPS_PER_BYTE;
  uint32_t limit = wanted < UINT32_MAX ? (uint32_t)wanted : UINT32_MAX;
  if (limit <= matcher->step_limit) return false;
  matcher->step_limit = limit;
  pcre2_set_match_limit(matcher->context, limit);
  return true;
}

static bool make_room(Matcher *matcher, int error, size_t bytes) {
  if (error == PCRE2_ERROR_JIT_STACKLIMIT) return grow_stack(matcher);
  return error == PCRE2_ERROR_MATCHLIMIT && allow_steps(matcher, bytes);
}

uint32_t regex_match_slowly(Regex *pattern, Text text, size_t offset) {
  Matcher *matcher = pattern->matcher;
  if (!pattern->is_tuned && text.length >= LONG_TEXT) tune(pattern);
  for (;;) {
    int result = pattern->is_native
                     ? pcre2_jit_match(pattern->code, (PCRE2_SPTR)text.chars, text.length, offset,
                                       MATCH_OPTIONS, matcher->result, matcher->context)
                     : interpret(pattern, text, offset, 0);
    if (result >= 0) return (uint32_t)(matcher->bounds[1] - offset);
    if (result == PCRE2_ERROR_NOMATCH) return 0;
    if (!make_room(matcher, result, text.length - offset)) return PATTERN_GAVE_UP;
  }
}

Text regex_capture(Regex *pattern, Text text, size_t offset, uint32_t group) {
  regex_match_slowly(pattern, text, offset);
  const PCRE2_SIZE *bounds = pattern->matcher->bounds + (size_t)2 * group;
  if (bounds[0] == PCRE2_UNSET) return text_of("");
  return (Text){text.chars + bounds[0], bounds[1] - bounds[0]};
}

bool regex_replace(const Regex *pattern, Text text, Text replacement, Buffer *out) {
  uint32_t options = PCRE2_SUBSTITUTE_GLOBAL | PCRE2_SUBSTITUTE_OVERFLOW_LENGTH |
                     PCRE2_SUBSTITUTE_UNSET_EMPTY | PCRE2_NO_UTF_CHECK;
  PCRE2_SIZE length = text.length + 1;
  int result;
  do {
    vec_reserve(out, length);
    result = pcre2_substitute(pattern->code, (PCRE2_SPTR)text.chars, text.length, 0, options, NULL,
                              pattern->matcher->context, (PCRE2_SPTR)replacement.chars,
                              replacement.length, (PCRE2_UCHAR *)out->items + out->count, &length);
  } while (result == PCRE2_ERROR_NOMEMORY && length != PCRE2_UNSET);
  buffer_truncate(out, out->count + (result >= 0 ? length : 0));
  return result >= 0;
}
