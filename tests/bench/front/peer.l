/* The tokens of language/lexicon. Like lw's, they know where they stand. */
%option noyywrap noinput nounput never-interactive
%{
#include "peer.tab.h"
static int position;
#define YY_USER_ACTION yylloc.start = position, yylloc.end = position += yyleng;
%}
%%
[ \t\n]+|"//".*         ;
while                   return WHILE;
do                      return DO;
if                      return IF;
then                    return THEN;
else                    return ELSE;
end                     return END;
":="                    return BECOMES;
"=="                    return EQUALS;
[A-Za-z_][A-Za-z_0-9]*  { yylval = leaf(NAME, yytext, yylloc); return NAME; }
[0-9]+                  { yylval = leaf(INTEGER, yytext, yylloc); return INTEGER; }
.                       return yytext[0];
