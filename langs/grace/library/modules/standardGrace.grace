// The older way in which dialects pass the standard one on; see standardBundle.grace.

trait methods { }
