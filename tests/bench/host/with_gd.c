/* libgd on a palette image. */
#include "bench.h"

#include <gd.h>
#include <gdfonts.h>

static void *open_surface(void)
{
    gdImagePtr image = gdImageCreate(WIDTH, HEIGHT);
    for (int i = 0; i < COLORS; i++)
        gdImageColorAllocate(image, i * 17, i * 85 % 256, i * 51 % 256);
    return image;
}

static void close_surface(void *image)
{
    gdImageDestroy(image);
}

static void line(void *image, const figure *f)
{
    gdImageLine(image, f->at[0].x, f->at[0].y, f->at[1].x, f->at[1].y, f->color);
}

static void rectangle(void *image, const figure *f)
{
    gdImageFilledRectangle(image, f->at[0].x, f->at[0].y, f->at[1].x, f->at[1].y, f->color);
}

static void triangle(void *image, const figure *f)
{
    gdPoint corners[3];
    for (int i = 0; i < 3; i++)
        corners[i] = (gdPoint){f->at[i].x, f->at[i].y};
    gdImageFilledPolygon(image, corners, 3, f->color);
}

static void circle(void *image, const figure *f)
{
    gdImageEllipse(image, f->at[0].x, f->at[0].y, 2 * f->radius, 2 * f->radius, f->color);
}

static void text(void *image, const figure *f)
{
    static unsigned char sample[] = SAMPLE_TEXT;
    gdImageString(image, gdFontGetSmall(), f->at[0].x, f->at[0].y, sample, f->color);
}

static void flood(void *image, const figure *f)
{
    gdImageFill(image, f->at[0].x, f->at[0].y, f->color);
}

static void plot(void *unused, const figure *f)
{
    (void)unused;
    (void)f;
    gdImagePtr image = open_surface();
    for (int i = 0; i < CURVES; i++) {
        /* gd's y points down; the file sizes are comparable only for the same picture. */
        for (const vtgx_point *p = curves[i]; p < curves[i] + CURVE_POINTS - 1; p++)
            gdImageLine(image, p[0].x, HEIGHT - 1 - p[0].y, p[1].x, HEIGHT - 1 - p[1].y, i + 1);
    }
    int size = 0;
    gdFree(gdImagePngPtr(image, &size));
    png_size = size;
    close_surface(image);
}

static long count_lit(void *image)
{
    long count = 0;
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        count += gdImageGetPixel(image, i % WIDTH, i / WIDTH) != 0;
    return count;
}

const library with_gd = {"libgd",
                         open_surface,
                         close_surface,
                         {line, rectangle, triangle, circle, text, flood, plot},
                         count_lit};
