; Each counter keeps a count of its own, long after make-counter has returned.
(define (make-counter)
  (define count 0)
  (lambda () (set! count (+ count 1)) count))

(define a (make-counter))
(define b (make-counter))
(print (a) " " (a) " " (b) " " (a))
