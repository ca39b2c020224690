package org.coopmc.channel.absorbing.laplace;

import java.util.Arrays;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * A linear map of harmonic coefficients that is symmetric about the z axis. It mixes degrees but
 * not orders, so it has one matrix for each |m|, whose rows and columns are the degrees from |m|.
 */
final class OrderBlocks {
  private final ZMatrixRMaj[] blocks;

  /** Makes the zero map. */
  OrderBlocks(Harmonics harmonics) {
    int degrees = harmonics.degree() + 1;
    blocks = new ZMatrixRMaj[harmonics.order() + 1];
    Arrays.setAll(blocks, m -> new ZMatrixRMaj(degrees - m, degrees - m));
  }

  ZMatrixRMaj block(int order) {
    return blocks[order];
  }

  /** Returns the block of an order for the multiplication by cos θ. */
  static ZMatrixRMaj cosine(Harmonics harmonics, int order) {
    int size = harmonics.degree() + 1 - order;
    ZMatrixRMaj block = new ZMatrixRMaj(size, size);
    for (int i = 1; i < size; i++) {
      block.setReal(i, i - 1, harmonics.cosineCoupling(order + i, order));
      block.setReal(i - 1, i, harmonics.cosineCoupling(order + i, order));
    }
    return block;
  }

  /** Replaces this map by its inverse, and returns it. */
  OrderBlocks invert() {
    for (ZMatrixRMaj block : blocks) {
      if (!CommonOps_ZDRM.invert(block)) {
        throw new IllegalStateException("a sphere's boundary condition is singular");
      }
    }
    return this;
  }

  /** Returns the image of some coefficients. */
  double[] times(double[] coefficients) {
    double[] image = new double[coefficients.length];
    multiply(coefficients, image, false);
    return image;
  }

  /** Writes the image under this map or its transpose. */
  void multiply(double[] coefficients, double[] image, boolean transposed) {
    for (int m = 0; m < blocks.length; m++) {
      double[] entries = blocks[m].data;
      int size = blocks[m].numRows;
      int rowStride = transposed ? 2 : 2 * size;
      int columnStride = transposed ? 2 * size : 2;
      for (int row = 0; row < size; row++) {
        double cosRe = 0;
        double cosIm = 0;
        double sinRe = 0;
        double sinIm = 0;
        for (int l = m, entry = row * rowStride; l < m + size; l++, entry += columnStride) {
          int cos = 2 * Harmonics.index(l, m);
          int sin = cos - 4 * m;
          double re = entries[entry];
          double im = entries[entry + 1];
          cosRe += re * coefficients[cos] - im * coefficients[cos + 1];
          cosIm += re * coefficients[cos + 1] + im * coefficients[cos];
          sinRe += re * coefficients[sin] - im * coefficients[sin + 1];
          sinIm += re * coefficients[sin + 1] + im * coefficients[sin];
        }
        int cos = 2 * Harmonics.index(m + row, m);
        image[cos] = cosRe;
        image[cos + 1] = cosIm;
        image[cos - 4 * m] = sinRe;
        image[cos - 4 * m + 1] = sinIm;
      }
    }
  }
}
