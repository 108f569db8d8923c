/* Prints the same with a float as with a double. */
#include <math.h>
#include <stdio.h>

int main(void)
{
    static const float values[] = {0, 1, -0.75F, 0.04F, 9.996F, 1234.56F, 1e-5F, 99999.6F};

    for (int index = 0; index < (int)(sizeof values / sizeof *values); index++) {
        const double value = values[index];

        printf("%.0f %8.2f %-+9.0f| %08.0f %.2e %g %.3G\n", value, index < 7 ? value : 0, value,
               value, value, value, value);
    }
    printf("%f %g %ld %.3f %.3f\n", 0.5, 2.5e10, lround(-2.5), hypot(3, 4), fmod(7.5, 2));
    printf("[%.4d] [%.0d] [%*d] [%hd]\n", 42, 0, -4, 1, (short)-3);
    return 0;
}
