// Dialects use this trait to pass the standard one on. Here that stays visible anyway.

trait open { }
