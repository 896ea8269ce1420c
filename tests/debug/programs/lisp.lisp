(define (double n)
  (set! r (+ n n)))
(define r 0)

(define x 5)
(double x)
(print (+ r x))
