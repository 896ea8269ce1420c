; The classic functions on lists take other functions as arguments.
(define (range from to)
  (if (> from to)
    (list)
    (cons from (range (+ from 1) to))))

(define (map f items)
  (if (null? items)
    items
    (cons (f (car items)) (map f (cdr items)))))

(define (fold f result items)
  (if (null? items)
    result
    (fold f (f result (car items)) (cdr items))))

(print "squares: " (fold + 0 (map (lambda (n) (* n n)) (range 1 10))))
(print "25! = " (fold * 1 (range 1 25)))
