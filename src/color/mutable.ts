import { Color } from './color.ts'

/** A `Color` whose channels can be set, and changed in place. */
export class MutableColor extends Color {
  declare r: number
  declare g: number
  declare b: number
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

  addIn(other: Color): this {
    return this.#become(this.add(other))
  }

  subIn(other: Color): this {
    return this.#become(this.sub(other))
  }

  mulIn(factor: number): this {
    return this.#become(this.mul(factor))
  }

  divIn(divisor: number): this {
    return this.#become(this.div(divisor))
  }

  #become(color: Color): this {
    return Object.assign(this, color)
  }
}
