; Church's numerals: the number n is the function that applies another n times.
(define (zero f)
  (lambda (x) x))

(define (successor n)
  (lambda (f) (lambda (x) (f ((n f) x)))))

(define (value n)
  ((n (lambda (k) (+ k 1))) 0))

(let ((two (successor (successor zero))))
  (define three (successor two))
  (print "2^3 = " (value (three two))))
