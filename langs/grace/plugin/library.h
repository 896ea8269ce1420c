// The part of the standard dialect that is written in Grace, in the folder library/.
//
// Reading all of it would take longer than most programs run. So its files are only cut into
// pieces, one for each declaration that starts in the first column, and a piece is parsed and
// lowered once some code that is already in the program requests one of its names.
#pragma once

#include "grace.h"

typedef struct Piece {
  const char *file;
  Text text;
  bool is_extension;    // It adds methods to built-in values; else it is a method of the dialect.
  bool is_confidential; // Only the library itself may request it.
} Piece;

typedef struct {
  Map methods;     // The dialect's Pieces, by their names.
  Map extensions;  // PieceLists, by the names of their methods.
  Map collections; // The Pieces that extend collections, by the operations that make those.
} Library;

// It is empty if the language has no such folder.
const Library *library_of(Language *language);
// The piece's declaration, as the tree of a module. NULL after telling the unit why.
Node *library_parse(Unit *unit, const Piece *piece);
// The tree of a module that comes with the language, or NULL.
Node *library_module(Unit *unit, Symbol name);

typedef struct PieceList {
  const Piece *piece;
  struct PieceList *next;
} PieceList;
