// The loop that a user of gcc would write. For each line on stdin it fills the histogram once,
// and prints the milliseconds that took and then the bins. Built with -DVALUE=float or double.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { BINS = 100 };
static const double LOW = 0, HIGH = 1.25;

static double milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static void fill(long rows, const VALUE *x, const VALUE *y, const VALUE *z, long *bins) {
  for (long row = 0; row < rows; row++) {
    if (z[row] > 0) {
      double r = sqrt((double)x[row] * x[row] + (double)y[row] * y[row]);
      if (r >= LOW && r < HIGH) bins[(int)((r - LOW) * (BINS / (HIGH - LOW)))]++;
    }
  }
}

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  long rows = atol(argv[2]);
  VALUE *x = malloc(3 * rows * sizeof(VALUE));
  FILE *file = fopen(argv[1], "rb");
  if (!x || !file || fread(x, sizeof(VALUE), 3 * rows, file) != (size_t)(3 * rows)) return 1;
  while (getchar() != EOF) {
    long bins[BINS + 1] = {0};
    double start = milliseconds();
    fill(rows, x, x + rows, x + 2 * rows, bins);
    printf("%f", milliseconds() - start);
    for (int bin = 0; bin < BINS; bin++) printf(" %ld", bins[bin]);
    printf("\n");
    fflush(stdout);
  }
  return 0;
}
