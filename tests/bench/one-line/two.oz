{Show 2}
