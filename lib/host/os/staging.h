/*
 * A file that takes the place of another in one step. Until then it has no name, so that a program
 * which is killed leaves nothing behind.
 */
#ifndef VTGI_STAGING_H
#define VTGI_STAGING_H

/* An empty file in the folder of `target`. -1 sets errno. */
int vtgi_stage_open(const char *target);

/* Puts it in the place of `target`, and closes it whatever the result. Returns 0 or an errno. */
int vtgi_stage_commit(int staged, const char *target);

#endif
