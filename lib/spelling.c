#include "spelling.h"

#include <ctype.h>

enum { LONGEST_WORD = 64 };

static size_t least(size_t a, size_t b) { return a < b ? a : b; }

static bool alike(char a, char b) { return tolower((uint8_t)a) == tolower((uint8_t)b); }

// Letters to add, drop, change or swap with a neighbour, ignoring case.
static size_t edit_distance(Text a, Text b) {
  size_t rows[3][LONGEST_WORD + 1] = {0};
  for (size_t j = 0; j <= b.length; j++) rows[0][j] = j;
  for (size_t i = 1; i <= a.length; i++) {
    size_t *row = rows[i % 3], *above = rows[(i + 2) % 3], *two_above = rows[(i + 1) % 3];
    row[0] = i;
    for (size_t j = 1; j <= b.length; j++) {
      size_t changed = above[j - 1] + !alike(a.chars[i - 1], b.chars[j - 1]);
      row[j] = least(changed, least(above[j], row[j - 1]) + 1);
      if (i > 1 && j > 1 && alike(a.chars[i - 1], b.chars[j - 2]) &&
          alike(a.chars[i - 2], b.chars[j - 1]))
        row[j] = least(row[j], two_above[j - 2] + 1);
    }
  }
  return rows[a.length % 3][b.length];
}

static size_t common_start(Text a, Text b) {
  size_t length = 0;
  while (length < least(a.length, b.length) && alike(a.chars[length], b.chars[length])) length++;
  return length;
}

// People slip less at the start of a word, so that settles a tie.
static bool beats_best(const Spelling *spelling, Text candidate, size_t distance) {
  if (!spelling->best.length) return true;
  if (distance != spelling->distance) return distance < spelling->distance;
  return common_start(spelling->word, candidate) > common_start(spelling->word, spelling->best);
}

void spelling_consider(Spelling *spelling, Text candidate) {
  Text word = spelling->word;
  size_t longer = word.length > candidate.length ? word.length : candidate.length;
  // One slip in three letters; any two names of one letter would be "near" each other.
  size_t tolerated = longer == 2 ? 1 : longer / 3;
  if (longer > LONGEST_WORD || longer - least(word.length, candidate.length) > tolerated) return;
  if (text_equal(word, candidate)) return;
  size_t distance = edit_distance(word, candidate);
  if (distance > tolerated || !beats_best(spelling, candidate, distance)) return;
  spelling->best = candidate;
  spelling->distance = distance;
}

bool spelling_suggest(const Spelling *spelling, Report *report) {
  if (spelling->best.length) report_hint(report, "did you mean '%.*s'?", TEXT_ARGS(spelling->best));
  return spelling->best.length > 0;
}
