;; Prints an utterance's tokens, words, syllables and pitch targets, for peers/festival.py.
(voice_kal_diphone)

(define (print_syllable syllable)
  (format t "syllable\t%s\t%s\t%s" (item.feat syllable "stress") (item.feat syllable "accented")
          (item.feat syllable "syllable_start"))
  (mapcar (lambda (phone) (format t "\t%s:%s" (item.name phone) (item.feat phone "segment_duration")))
          (item.daughters syllable))
  (format t "\n"))

(define (print_word word)
  (let ((structure (item.relation word 'SylStructure)))
    (if (and structure (item.daughters structure))
        (begin
          (format t "word\t%s\t%s\t%s\n" (item.name word) (item.feat word "pos") (item.feat word "pbreak"))
          (mapcar print_syllable (item.daughters structure))))))

(define (print_plan utterance)
  (mapcar (lambda (stage) (stage utterance))
          (list Initialize Text Token_POS Token POS Phrasify Word Pauses Intonation PostLex Duration))
  (let ((token (utt.relation.first utterance 'Token)))
    (while token
      (format t "token\t%s\n" (item.name token))
      (mapcar print_word (item.daughters token))
      (set! token (item.next token))))
  (Int_Targets utterance)
  (mapcar (lambda (target) (format t "target\t%s\t%s\n" (item.feat target "pos") (item.feat target "f0")))
          (utt.relation.leafs utterance 'Target)))
