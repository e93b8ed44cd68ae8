package org.unseen.core.overlap;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.unseen.core.numeric.LastValueCache;
import org.unseen.core.numeric.Logs;
import org.unseen.core.numeric.Subsets;
import org.unseen.core.regression.MissedSlopes;

/**
 * A log-linear model of lists, given that each individual was seen. Against being on no list, the
 * log odds of a cell are the sum of the terms within it, of some functions of its number of lists,
 * and of βᵀx for each of its lists (Zwane and van der Heijden 2005, Statistical Modelling 5,
 * 39–52). θ holds those three kinds of coefficient in that order.
 */
public final class CellModel implements MissedSlopes {
  /** The place of a slope that the model does not have. */
  public static final int NONE = -1;

  private final ListGroups groups;
  private final int lists;
  private final int[] terms;
  private final int[] absent;
  private final double[][] byNumber;
  private final int[][] slopes;
  private final int fixed;
  private final int size;
  private final LastValueCache<Pass> latest = new LastValueCache<>(Pass::new);

  /**
   * Sets out the model.
   *
   * @param terms sets of lists, as bits
   * @param absent terms at −∞, whose cells are held empty
   * @param byNumber each function's value for 0, 1, 2, … lists
   * @param slopes for each column of the groups and each list, the slope's place among the slopes
   */
  public CellModel(
      ListGroups groups, int[] terms, int[] absent, double[][] byNumber, int[][] slopes) {
    this.groups = groups;
    this.terms = terms;
    this.absent = absent;
    this.byNumber = byNumber;
    this.slopes = slopes;
    lists = groups.lists();
    fixed = terms.length + byNumber.length;
    size = fixed + 1 + Arrays.stream(slopes).flatMapToInt(Arrays::stream).max().orElse(NONE);
  }

  /** Returns the length of θ. */
  public int size() {
    return size;
  }

  /** Returns what one pass over the groups gives. The caller must not change its arrays. */
  public Pass at(double[] theta) {
    return latest.at(theta);
  }

  /** The likelihood and its first derivatives at one θ. */
  public final class Pass {
    /** The log-likelihood. */
    public final double value;

    /** Its gradient. */
    public final double[] score = new double[size];

    /** The log odds of being seen in each group. */
    public final double[] logOdds = new double[groups.size()];

    /** The log of the number missed, which is Σ (1 − p)/p. */
    public final double logMissed;

    /** The gradient of the number missed. */
    public final double[] missedSlopes = new double[size];

    /** The shares of those seen that are on 0, 1, 2, … lists. */
    public final double[] frequencies = new double[lists + 1];

    private Pass(double[] theta) {
      Cells cells = new Cells(theta);
      double sum = 0;
      double[] logs = new double[logOdds.length];
      double[] occupied = new double[fixed];
      double[] held = new double[lists];
      for (int g = 0; g < logOdds.length; g++) {
        ListGroups.Group group = cells.fill(g);
        Arrays.fill(occupied, 0);
        Arrays.fill(held, 0);
        for (int k = 0; k < group.cells.length; k++) {
          sum += group.counts[k] * cells.logShare(group.cells[k]);
          tally(group.cells[k], group.counts[k], occupied, held);
        }
        add(group, 1, occupied, held, score);
        add(group, -group.seen, cells.means, cells.onList, score);
        logOdds[g] = cells.logOdds;
        logs[g] = Math.log(group.seen) - cells.logOdds;
        add(group, -Math.exp(logs[g]), cells.means, cells.onList, missedSlopes);
        for (int k = 1; k <= lists; k++) {
          frequencies[k] += group.seen / groups.data().observed() * cells.onNumber[k];
        }
      }
      value = sum;
      logMissed = Logs.sumExp(logs);
    }
  }

  private void tally(int cell, double count, double[] sums, double[] onList) {
    for (int k = 0; k < terms.length; k++) {
      sums[k] += (cell & terms[k]) == terms[k] ? count : 0;
    }
    for (int c = 0; c < byNumber.length; c++) {
      sums[terms.length + c] += count * byNumber[c][Integer.bitCount(cell)];
    }
    for (int list = 0; list < lists; list++) {
      onList[list] += (cell >> list & 1) * count;
    }
  }

  // Adds a vector over θ, given its fixed part and what it has for each list where x is 1.
  private void add(
      ListGroups.Group group, double multiple, double[] ofFixed, double[] ofList, double[] sums) {
    for (int k = 0; k < fixed; k++) {
      sums[k] += multiple * ofFixed[k];
    }
    addSlopes(group, multiple, ofList, sums);
  }

  private void addSlopes(ListGroups.Group group, double multiple, double[] ofList, double[] sums) {
    for (int c = 0; c < group.columns.length; c++) {
      int[] places = slopes[group.columns[c]];
      for (int list = 0; list < lists; list++) {
        if (places[list] != NONE) {
          sums[fixed + places[list]] += multiple * group.values[c] * ofList[list];
        }
      }
    }
  }

  @Override
  public double[][] missedSlopes(double[] theta, int parts, IntUnaryOperator partOfRow) {
    Cells cells = new Cells(theta);
    double[][] sums = new double[parts][size];
    for (int g = 0; g < groups.size(); g++) {
      ListGroups.Group group = cells.fill(g);
      for (int row : group.rows) {
        double missed = groups.data().count(row) * Math.exp(-cells.logOdds);
        add(group, -missed, cells.means, cells.onList, sums[partOfRow.applyAsInt(row)]);
      }
    }
    return sums;
  }

  /** Returns minus the Hessian of the log-likelihood, times a factor. */
  public double[][] information(double[] theta, double factor) {
    Cells cells = new Cells(theta);
    double[][] sums = new double[size][size];
    double[] ofFixed = new double[fixed];
    double[] ofList = new double[lists];
    for (int g = 0; g < groups.size(); g++) {
      ListGroups.Group group = cells.fill(g);
      double weight = factor * group.seen;
      cells.weigh();
      for (int a = 0; a < fixed; a++) {
        for (int b = 0; b <= a; b++) {
          sums[a][b] += weight * cells.covariance(a, b);
        }
      }
      for (int list = 0; list < lists && group.columns.length > 0; list++) {
        for (int k = 0; k < fixed; k++) {
          ofFixed[k] = cells.product(k, 1 << list) - cells.means[k] * cells.onList[list];
        }
        for (int other = 0; other < lists; other++) {
          ofList[other] =
              cells.margins[1 << list | 1 << other] - cells.onList[list] * cells.onList[other];
        }
        for (int c = 0; c < group.columns.length; c++) {
          int place = slopes[group.columns[c]][list];
          if (place != NONE) {
            add(group, weight * group.values[c], ofFixed, ofList, sums[fixed + place]);
          }
        }
      }
    }
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        sums[b][a] = sums[a][b];
      }
    }
    return sums;
  }

  /** Returns the log of each row's probability, given that it was seen. */
  public double[] logDensities(double[] theta) {
    Cells cells = new Cells(theta);
    double[] logOdds = at(theta).logOdds;
    double[] logs = new double[groups.data().size()];
    for (int row = 0; row < logs.length; row++) {
      cells.offset(groups.groups[groups.of(row)]);
      cells.logOdds = logOdds[groups.of(row)];
      logs[row] = cells.logShare(ListGroups.cell(groups.data().history(row)));
    }
    return logs;
  }

  /** Returns a function from a group to the shares of its cells among those seen. */
  public IntFunction<double[]> shares(double[] theta) {
    Cells cells = new Cells(theta);
    return g -> {
      cells.fill(g);
      return cells.shares.clone();
    };
  }

  /** The cells of one group at one θ. It is refilled for each group. */
  private final class Cells {
    final double[] theta;
    final double[] logs = new double[1 << lists];
    final double[] base = new double[logs.length];
    final double top;
    final double[] offsets = new double[lists];
    final double[] shares = new double[logs.length];
    final double[] margins = new double[logs.length];
    final double[] onList = new double[lists];
    final double[] onNumber = new double[lists + 1];
    final double[] means = new double[fixed];
    // For each function of the number of lists, the margins with every cell weighted by it.
    double[][] weighted = {};
    double logOdds;

    Cells(double[] theta) {
      this.theta = theta;
      for (int k = 0; k < terms.length; k++) {
        logs[terms[k]] = theta[k];
      }
      for (int term : absent) {
        logs[term] = Double.NEGATIVE_INFINITY;
      }
      Subsets.sumSubsets(logs);
      for (int c = 0; c < byNumber.length; c++) {
        for (int k = 1; k <= lists; k++) {
          onNumber[k] += theta[terms.length + c] * byNumber[c][k];
        }
      }
      double highest = Double.NEGATIVE_INFINITY;
      for (int cell = 1; cell < logs.length; cell++) {
        logs[cell] += onNumber[Integer.bitCount(cell)];
        highest = Math.max(highest, logs[cell]);
      }
      top = highest;
      for (int cell = 1; cell < logs.length; cell++) {
        base[cell] = Math.exp(logs[cell] - top);
      }
    }

    void offset(ListGroups.Group group) {
      Arrays.fill(offsets, 0);
      for (int c = 0; c < group.columns.length; c++) {
        int[] places = slopes[group.columns[c]];
        for (int list = 0; list < lists; list++) {
          offsets[list] += places[list] == NONE ? 0 : group.values[c] * theta[fixed + places[list]];
        }
      }
    }

    ListGroups.Group fill(int g) {
      ListGroups.Group group = groups.groups[g];
      offset(group);
      shares[0] = 1;
      for (int list = 0; list < lists; list++) {
        double odds = (group.closed >> list & 1) == 1 ? 0 : Math.exp(offsets[list]);
        for (int cell = 0; cell < 1 << list; cell++) {
          shares[cell | 1 << list] = shares[cell] * odds;
        }
      }
      double total = 0;
      for (int cell = 0; cell < shares.length; cell++) {
        shares[cell] *= base[cell];
        total += shares[cell];
      }
      logOdds = top + Math.log(total);
      Arrays.fill(onNumber, 0);
      for (int cell = 0; cell < shares.length; cell++) {
        shares[cell] /= total;
        onNumber[Integer.bitCount(cell)] += shares[cell];
      }
      System.arraycopy(shares, 0, margins, 0, shares.length);
      Subsets.sumSupersets(margins);
      for (int list = 0; list < lists; list++) {
        onList[list] = margins[1 << list];
      }
      for (int k = 0; k < terms.length; k++) {
        means[k] = margins[terms[k]];
      }
      for (int c = 0; c < byNumber.length; c++) {
        double sum = 0;
        for (int k = 1; k <= lists; k++) {
          sum += onNumber[k] * byNumber[c][k];
        }
        means[terms.length + c] = sum;
      }
      return group;
    }

    double logShare(int cell) {
      double sum = logs[cell] - logOdds;
      for (int rest = cell; rest > 0; rest &= rest - 1) {
        sum += offsets[Integer.numberOfTrailingZeros(rest)];
      }
      return sum;
    }

    void weigh() {
      weighted = weighted.length == 0 ? new double[byNumber.length][shares.length] : weighted;
      for (int c = 0; c < weighted.length; c++) {
        for (int cell = 0; cell < shares.length; cell++) {
          weighted[c][cell] = shares[cell] * byNumber[c][Integer.bitCount(cell)];
        }
        Subsets.sumSupersets(weighted[c]);
      }
    }

    // The mean of the column of an element of θ times that of a term.
    double product(int index, int term) {
      return index < terms.length
          ? margins[terms[index] | term]
          : weighted[index - terms.length][term];
    }

    // The second index is not above the first.
    double covariance(int a, int b) {
      double sum = b < terms.length ? product(a, terms[b]) : 0;
      for (int k = 1; k <= lists && b >= terms.length; k++) {
        sum += onNumber[k] * byNumber[a - terms.length][k] * byNumber[b - terms.length][k];
      }
      return sum - means[a] * means[b];
    }
  }
}
