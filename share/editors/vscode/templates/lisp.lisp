(define (square x)
  (* x x))

(print (square 7))
