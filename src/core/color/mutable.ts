import { Color } from './color.ts'

/** A `Color` whose channels can be set, and changed in place. */
export class MutableColor extends Color {
  /** Red, in 0..1. */
  declare r: number
  /** Green, in 0..1. */
  declare g: number
  /** Blue, in 0..1. */
  declare b: number
  /** Alpha, from 0 for clear to 1 for opaque. */
  declare a: number

  override get h(): number {
    return super.h
  }

  override set h(hue: number) {
    this.#become(Color.fromHSV(hue, this.s, this.v, this.a))
  }

  override get s(): number {
    return super.s
  }

  override set s(saturation: number) {
    this.#become(Color.fromHSV(this.h, saturation, this.v, this.a))
  }

  override get v(): number {
    return super.v
  }

  override set v(value: number) {
    this.#become(Color.fromHSV(this.h, this.s, value, this.a))
  }

  /** `add`, in place. */
  addIn(other: Color): this {
    return this.#become(this.add(other))
  }

  /** `sub`, in place. */
  subIn(other: Color): this {
    return this.#become(this.sub(other))
  }

  /** `mul`, in place. */
  mulIn(factor: number): this {
    return this.#become(this.mul(factor))
  }

  /** `div`, in place. */
  divIn(divisor: number): this {
    return this.#become(this.div(divisor))
  }

  #become(color: Color): this {
    return Object.assign(this, color)
  }
}
