/* Prints the same on a PC as under CP/M. */
#include <stdio.h>

static void show(const char *name)
{
    FILE *file = fopen(name, "r");
    char line[80];

    while (file && fgets(line, sizeof line, file))
        printf("%s: %s", name, line);
    printf("%s: %s\n", name, !file ? "absent" : feof(file) ? "ended" : "failed");
    if (file)
        fclose(file);
}

static void write_lines(const char *mode, int count)
{
    FILE *file = fopen("notes.txt", mode);

    for (int line = 0; line < count; line++)
        fprintf(file, "%s, line %6d\n", mode, line); /* 16 bytes with CR LF */
    fclose(file);
}

/* It reaches into a third extent. */
static void use_large_file(void)
{
    FILE *file = fopen("large.bin", "w+b");
    unsigned char block[256];
    unsigned long sum = 0;

    for (int index = 0; index < 256; index++)
        block[index] = (unsigned char)index;
    for (int index = 0; index < 130; index++)
        fwrite(block, 1, sizeof block, file);
    fseek(file, 20001, SEEK_SET);
    fputc(0, file);
    fseek(file, -2, SEEK_END);
    printf("%ld ", ftell(file));
    printf("%d ", ungetc(fgetc(file), file));
    printf("%ld\n", ftell(file));
    rewind(file);
    while (fread(block, sizeof block, 1, file))
        for (int index = 0; index < 256; index++)
            sum += block[index];
    printf("%lu\n", sum);
    fclose(file);
}

int main(void)
{
    show("given.txt");
    write_lines("w", 8);
    write_lines("a", 3);
    write_lines("a", 1);
    printf("%d\n", rename("notes.txt", "old.txt"));
    show("notes.txt");
    show("old.txt");
    printf("%d\n", remove("old.txt"));
    printf("%d\n", remove("old.txt"));
    use_large_file();
    fputs("closed by exit\n", fopen("last.txt", "w"));
    return 0;
}
