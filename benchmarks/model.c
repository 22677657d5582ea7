/* The homeostasis model by the classical Runge-Kutta method, for SciPy to fit. One step goes from reading to reading. */
#include <math.h>

/* p holds A1, A2, lambda, and the input's amplitude, centre and width. */
void solve(const double *p, double set_point, double first, const double *minutes, int count, double *glucose) {
    static const double offsets[4] = {0, 0.5, 0.5, 1};
    static const double weights[4] = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};
    double excess = first - set_point, integral = 0;
    glucose[0] = first;
    for (int i = 1; i < count; i++) {
        double h = minutes[i] - minutes[i - 1], e0 = excess, v0 = integral, de = 0, dv = 0;
        for (int stage = 0; stage < 4; stage++) {
            double offset = h * offsets[stage], e = e0 + offset * de, v = v0 + offset * dv;
            double z = (minutes[i - 1] + offset - p[4]) / p[5];
            de = p[3] * exp(-z * z / 2) - 0.0003 - (p[0] * e + v) * (set_point + fmax(e, 0));
            dv = p[2] * (p[1] * e - v);
            excess += h * weights[stage] * de;
            integral += h * weights[stage] * dv;
        }
        glucose[i] = set_point + excess;
    }
}
