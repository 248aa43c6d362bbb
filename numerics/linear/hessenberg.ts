/** The small least-squares problem of GMRES. Givens rotations keep it triangular as it grows. */
export class Hessenberg {
  private readonly triangle: number[][] = [];
  private readonly rotations: number[][] = [];
  private readonly projected: number[];

  /** `size` is the norm of the first residual. */
  constructor(size: number) {
    this.projected = [size];
  }

  /** The norm of the least residual so far. */
  get residual(): number {
    return Math.abs(this.projected.at(-1)!);
  }

  /** The newest image has the components `column` along the basis, and `length` across it. */
  add(column: number[], length: number): void {
    const { triangle, rotations, projected } = this;
    const k = triangle.length;
    rotations.forEach(
      ([c, s], j) =>
        ([column[j], column[j + 1]] = [c * column[j] + s * column[j + 1], c * column[j + 1] - s * column[j]]),
    );
    const radius = Math.hypot(column[k], length);
    const [c, s] = [column[k] / radius, length / radius];
    rotations.push([c, s]);
    triangle.push(column.with(k, radius));
    [projected[k], projected[k + 1]] = [c * projected[k], -s * projected[k]];
  }

  /** Of the basis vectors, in the solution. */
  weights(): number[] {
    const weights = this.projected.slice(0, -1);
    for (let k = weights.length - 1; k >= 0; k--) {
      weights[k] /= this.triangle[k][k];
      for (let j = 0; j < k; j++) weights[j] -= weights[k] * this.triangle[k][j];
    }
    return weights;
  }
}
