#define _XOPEN_SOURCE 700

#include <errno.h>
#include <sys/socket.h>
#include <unistd.h>

#include "viewer.h"

static scene current;
static SDL_mutex *lock;
static bool announced; /* an SDL_USEREVENT is on its way */

static bool receive(void *data, size_t size)
{
    for (size_t done = 0; done < size;) {
        ssize_t count = recv(STDIN_FILENO, (char *)data + done, size - done, 0);
        if (count > 0)
            done += (size_t)count;
        else if (count == 0 || errno != EINTR)
            return false;
    }
    return true;
}

bool hear_greeting(vtgi_greeting *greeting)
{
    bool heard = receive(greeting, sizeof *greeting);
    greeting->device[sizeof greeting->device - 1] = '\0';
    return heard;
}

void answer_greeting(const char *refusal)
{
    vtgi_answer answer = {""};
    SDL_strlcpy(answer.refusal, refusal, sizeof answer.refusal);
    send(STDIN_FILENO, &answer, sizeof answer, MSG_NOSIGNAL);
}

void tell_library(vtgi_event_kind kind, int value, SDL_Point pixel)
{
    vtgi_viewer_event event = {kind, value, pixel.x, pixel.y};
    send(STDIN_FILENO, &event, sizeof event, MSG_NOSIGNAL | MSG_DONTWAIT);
}

scene *lock_scene(void)
{
    SDL_LockMutex(lock);
    announced = false;
    return &current;
}

void unlock_scene(void)
{
    SDL_UnlockMutex(lock);
}

static SDL_Rect rect_of(const vtgx_box *box)
{
    return (SDL_Rect){box->x0, box->y0, box->x1 - box->x0 + 1, box->y1 - box->y0 + 1};
}

static bool is_sound(const vtgi_patch *patch)
{
    const vtgx_box *box = &patch->box;
    return patch->width <= VTGX_IMAGE_MAX_SIDE && patch->height <= VTGX_IMAGE_MAX_SIDE &&
           patch->aspect_x > 0 && patch->aspect_y > 0 && box->x0 >= 0 && box->y0 >= 0 &&
           box->x1 < patch->width && box->y1 < patch->height && box->x1 >= box->x0 - 1 &&
           box->y1 >= box->y0 - 1;
}

static void add_damage(const SDL_Rect *rect)
{
    SDL_Rect before = current.damage;
    SDL_UnionRect(&before, rect, &current.damage);
}

static bool apply(const vtgi_patch *patch, const uint8_t *pixels)
{
    vtgx_image *screen = current.screen;
    if (!screen || screen->width != patch->width || screen->height != patch->height) {
        vtgx_image_free(screen);
        screen = current.screen = vtgx_image_new(patch->width, patch->height, patch->colors);
        if (!screen)
            return false;
    }
    screen->aspect_x = patch->aspect_x;
    screen->aspect_y = patch->aspect_y;
    screen->colors = patch->colors;
    SDL_memcpy(screen->palette, patch->palette, sizeof screen->palette);
    SDL_Rect box = rect_of(&patch->box);
    for (int y = box.y; y < box.y + box.h; y++, pixels += box.w)
        SDL_memcpy(screen->pixels + (size_t)y * screen->width + box.x, pixels, (size_t)box.w);
    add_damage(&box);
    add_damage(&current.cursor);
    current.cursor = rect_of(&patch->cursor);
    add_damage(&current.cursor);
    current.ended = patch->ended;
    return true;
}

/* The pixels are all read before the scene is touched, so that no half of a frame is painted. */
static bool take_patch(void)
{
    vtgi_patch patch;
    if (!receive(&patch, sizeof patch) || !is_sound(&patch))
        return false;
    SDL_Rect box = rect_of(&patch.box);
    size_t size = (size_t)box.w * (size_t)box.h;
    uint8_t *pixels = SDL_malloc(size + 1);
    bool taken = pixels && receive(pixels, size);
    SDL_LockMutex(lock);
    taken = taken && apply(&patch, pixels);
    if (taken && !announced)
        announced = SDL_PushEvent(&(SDL_Event){.type = SDL_USEREVENT}) > 0;
    SDL_UnlockMutex(lock);
    SDL_free(pixels);
    return taken;
}

static int listen_to_library(void *unused)
{
    (void)unused;
    while (take_patch()) {
    }
    SDL_PushEvent(&(SDL_Event){.type = SDL_QUIT});
    return 0;
}

bool start_listening(void)
{
    lock = SDL_CreateMutex();
    SDL_Thread *thread = lock ? SDL_CreateThread(listen_to_library, "library", NULL) : NULL;
    SDL_DetachThread(thread);
    return thread != NULL;
}
