/* The plain way to count a record, as a baseline: fgets, strtod and the three-point stack of ASTM E1049. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static double stack[1 << 16], cycles, damage;
static int depth;

static void count(double range, double n) {
  cycles += n;
  damage += n * range * range * range;
}

static void push(double point) {
  stack[depth++] = point;
  while (depth >= 3) {
    double x = fabs(stack[depth - 1] - stack[depth - 2]), y = fabs(stack[depth - 2] - stack[depth - 3]);
    if (x < y) break;
    if (depth == 3) {
      count(y, 0.5);
      stack[0] = stack[1];
      stack[1] = stack[2];
      depth = 2;
    } else {
      count(y, 1);
      stack[depth - 3] = stack[depth - 1];
      depth -= 2;
    }
  }
}

int main(int argc, char **argv) {
  FILE *file = argc > 1 ? fopen(argv[1], "r") : NULL;
  char line[256];
  if (!file || !fgets(line, sizeof line, file)) return 2;
  int has_time = strchr(line, ',') != NULL, direction = 0;
  double last = NAN;
  while (fgets(line, sizeof line, file)) {
    double value = strtod(has_time ? strchr(line, ',') + 1 : line, NULL);
    int way = (value > last) - (value < last);
    if (way && way != direction) {
      push(last);
      direction = way;
    }
    last = value;
  }
  push(last);
  for (int i = 1; i < depth; i++) count(fabs(stack[i] - stack[i - 1]), 0.5);
  printf("%.1f cycles, %g\n", cycles, damage);
  return 0;
}
