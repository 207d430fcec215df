;; The loop of `Cells.copyChanges`, four cells at a time. `npm run wasm` builds it into vector-cells.ts.
(module
  ;; 4 MB that never grow, so that views of them stay valid. Pages that are never touched cost nothing.
  (memory (export "memory") 64 64)

  ;; The first 256 bytes are a table, which the caller fills: for each set of four bits, the places of those that are 1.

  ;; Copies the bits in $mask of two rows of pixels over the two rows at $source, lists at $changed the columns that
  ;; differed, and returns how many did. There are at least 4 $columns. The list needs room for 4 more than that.
  (func (export "copyChanges")
    (param $upper i32) (param $lower i32) (param $source i32) (param $changed i32) (param $columns i32) (param $mask i32)
    (result i32)
    (local $below i32)   ;; the lower row at $source
    (local $at i32)      ;; in bytes along a row
    (local $last i32)    ;; where the last four cells start
    (local $end i32)     ;; of the list
    (local $differ i32)  ;; a bit for each of four cells
    (local $masks v128) (local $uppers v128) (local $lowers v128)

    (local.set $below (i32.add (local.get $source) (i32.shl (local.get $columns) (i32.const 2))))
    (local.set $last (i32.shl (i32.sub (local.get $columns) (i32.const 4)) (i32.const 2)))
    (local.set $end (local.get $changed))
    (local.set $masks (i32x4.splat (local.get $mask)))

    ;; Up to the first difference there is nothing to store, and most rows of a quiet picture have none.
    ;; This loop takes eight cells at a time.
    (block $found
      (loop $skip
        (br_if $found (i32.ge_u (i32.add (local.get $at) (i32.const 16)) (local.get $last)))
        (br_if $found
          (v128.any_true
            (v128.and
              (local.get $masks)
              (v128.or
                (v128.or
                  (v128.xor
                    (v128.load (i32.add (local.get $upper) (local.get $at)))
                    (v128.load (i32.add (local.get $source) (local.get $at))))
                  (v128.xor
                    (v128.load offset=16 (i32.add (local.get $upper) (local.get $at)))
                    (v128.load offset=16 (i32.add (local.get $source) (local.get $at)))))
                (v128.or
                  (v128.xor
                    (v128.load (i32.add (local.get $lower) (local.get $at)))
                    (v128.load (i32.add (local.get $below) (local.get $at))))
                  (v128.xor
                    (v128.load offset=16 (i32.add (local.get $lower) (local.get $at)))
                    (v128.load offset=16 (i32.add (local.get $below) (local.get $at)))))))))
        (local.set $at (i32.add (local.get $at) (i32.const 32)))
        (br $skip)))

    ;; From there on no branch depends on the pixels, since scattered changes would have it mispredicted.
    (loop $copy
      ;; The last four may overlap those before them, which are equal by now and so are not listed twice.
      (local.set $at (select (local.get $at) (local.get $last) (i32.lt_u (local.get $at) (local.get $last))))
      (local.set $uppers (v128.and (local.get $masks) (v128.load (i32.add (local.get $upper) (local.get $at)))))
      (local.set $lowers (v128.and (local.get $masks) (v128.load (i32.add (local.get $lower) (local.get $at)))))
      (local.set $differ
        (i32.xor
          (i32.const 15)
          (i32x4.bitmask
            (v128.and
              (i32x4.eq (local.get $uppers) (v128.load (i32.add (local.get $source) (local.get $at))))
              (i32x4.eq (local.get $lowers) (v128.load (i32.add (local.get $below) (local.get $at))))))))
      (v128.store (i32.add (local.get $source) (local.get $at)) (local.get $uppers))
      (v128.store (i32.add (local.get $below) (local.get $at)) (local.get $lowers))

      ;; Four columns are stored, and the list grows by only as many as differ.
      (v128.store
        (local.get $end)
        (i32x4.add
          (i32x4.splat (i32.shr_u (local.get $at) (i32.const 2)))
          (v128.load (i32.shl (local.get $differ) (i32.const 4)))))
      (local.set $end (i32.add (local.get $end) (i32.shl (i32.popcnt (local.get $differ)) (i32.const 2))))

      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $copy (i32.lt_u (local.get $at) (i32.add (local.get $last) (i32.const 16)))))

    (i32.shr_u (i32.sub (local.get $end) (local.get $changed)) (i32.const 2))))
