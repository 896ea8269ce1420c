(print 2)
