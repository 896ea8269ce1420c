/* language/grammar as one would write it for Bison: a malloc for each node, and none is freed. */
%code requires {
typedef struct { int start, end; } Span;
typedef struct Node { int kind; Span span; char *text; struct Node *children[3]; } Node;
Node *leaf(int kind, const char *text, Span span);
}
%code {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define YYLLOC_DEFAULT(to, from, count) \
  ((to).start = (count) ? YYRHSLOC(from, 1).start : YYRHSLOC(from, 0).end, \
   (to).end = YYRHSLOC(from, count).end)
int yylex(void);
static void yyerror(const char *message) { fprintf(stderr, "%s\n", message); }
static Node *node(int kind, Span span, Node *first, Node *second, Node *third) {
  Node *made = malloc(sizeof *made);
  *made = (Node){kind, span, NULL, {first, second, third}};
  return made;
}
Node *tree;
}
%locations
%define api.location.type {Span}
%define api.value.type {Node *}
%token NAME INTEGER WHILE DO IF THEN ELSE END BECOMES
%nonassoc '<' EQUALS
%left '+' '-'
%left '*' '/'
%%
program    : statements                    { tree = $1; }
statements : %empty                        { $$ = NULL; }
           | statements statement          { $$ = node(';', @$, $1, $2, NULL); }
statement  : NAME BECOMES expression ';'   { $$ = node(BECOMES, @$, $1, $3, NULL); }
           | WHILE expression DO statements END
                                           { $$ = node(WHILE, @$, $2, $4, NULL); }
           | IF expression THEN statements ELSE statements END
                                           { $$ = node(IF, @$, $2, $4, $6); }
expression : expression '<' expression     { $$ = node('<', @$, $1, $3, NULL); }
           | expression EQUALS expression  { $$ = node(EQUALS, @$, $1, $3, NULL); }
           | expression '+' expression     { $$ = node('+', @$, $1, $3, NULL); }
           | expression '-' expression     { $$ = node('-', @$, $1, $3, NULL); }
           | expression '*' expression     { $$ = node('*', @$, $1, $3, NULL); }
           | expression '/' expression     { $$ = node('/', @$, $1, $3, NULL); }
           | NAME '(' arguments ')'        { $$ = node('(', @$, $1, $3, NULL); }
           | '(' expression ')'            { $$ = $2; }
           | NAME
           | INTEGER
arguments  : expression
           | arguments ',' expression      { $$ = node(',', @$, $1, $3, NULL); }
%%
Node *leaf(int kind, const char *text, Span span) {
  Node *made = node(kind, span, NULL, NULL, NULL);
  made->text = strdup(text);
  return made;
}

int main(void) { return yyparse(); }
