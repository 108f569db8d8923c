/* The window, and what its keys and mouse do. */
#define _XOPEN_SOURCE 700

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "viewer.h"

#include <SDL_syswm.h>

enum {
    SHORTEST_PAINT_MILLISECONDS = 8,
    LAST_INHERITED_FILE = 1023,
    LAST_SAVED_PICTURE = 9999,
    TEXT_SIZE = 256
};

typedef struct viewer {
    vtgi_greeting greeting;
    SDL_Window *window;
    SDL_Surface *canvas; /* as large as the window */
    SDL_Rect place;      /* of the screen on the canvas */
    SDL_Point natural;
    SDL_Point mouse;
    Uint32 painted_at;
    phosphor tube;
    bool paused, ended, done;
    char news[TEXT_SIZE];
} viewer;

/* ---- Showing ---- */

static void write_title(const viewer *v, char title[2 * TEXT_SIZE])
{
    const char *state = v->ended    ? " - finished, press a key"
                        : v->paused ? " - paused, F5 goes on, F6 steps"
                                    : "";
    SDL_snprintf(title, (size_t)2 * TEXT_SIZE, "vintgfx: %s%s%s%s%s", v->greeting.device,
                 v->greeting.real_speed ? " at real speed" : "", state, *v->news ? " - " : "",
                 v->news);
}

static void update_title(const viewer *v)
{
    char title[2 * TEXT_SIZE];
    write_title(v, title);
    SDL_SetWindowTitle(v->window, title);
}

/* The window follows a board that changes its resolution, unless the user has chosen a size. */
static void suit_window(viewer *v, const vtgx_image *screen)
{
    SDL_Point natural = natural_size(screen), size;
    if (!v->window) {
        char title[2 * TEXT_SIZE];
        write_title(v, title);
        v->window =
            SDL_CreateWindow(title, SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, natural.x,
                             natural.y, SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    } else if (natural.x != v->natural.x || natural.y != v->natural.y) {
        SDL_GetWindowSize(v->window, &size.x, &size.y);
        if (size.x == v->natural.x && size.y == v->natural.y)
            SDL_SetWindowSize(v->window, natural.x, natural.y);
    }
    v->natural = natural;
}

static bool suit_canvas(viewer *v, const SDL_Surface *surface)
{
    if (v->canvas && v->canvas->w == surface->w && v->canvas->h == surface->h)
        return true;
    SDL_FreeSurface(v->canvas);
    v->canvas =
        SDL_CreateRGBSurfaceWithFormat(0, surface->w, surface->h, 32, SDL_PIXELFORMAT_RGB888);
    v->place = (SDL_Rect){0};
    return v->canvas != NULL;
}

static SDL_Rect paint_canvas(viewer *v, scene *now, bool everything)
{
    SDL_Rect place = fit_screen(now->screen, v->canvas->w, v->canvas->h), area = {0};
    everything |= !SDL_RectEquals(&place, &v->place);
    v->place = place;
    if (everything) {
        SDL_FillRect(v->canvas, NULL, 0);
        now->damage = (SDL_Rect){0, 0, now->screen->width, now->screen->height};
    }
    if (!SDL_RectEmpty(&now->damage))
        area = paint_damage(now, v->tube, v->canvas, &place);
    now->damage = (SDL_Rect){0};
    return everything ? (SDL_Rect){0, 0, v->canvas->w, v->canvas->h} : area;
}

static void paint(viewer *v, bool everything)
{
    Uint32 rested = SDL_GetTicks() - v->painted_at;
    if (rested < SHORTEST_PAINT_MILLISECONDS)
        SDL_Delay(SHORTEST_PAINT_MILLISECONDS - rested);
    v->painted_at = SDL_GetTicks();

    scene *now = lock_scene();
    if (now->screen)
        suit_window(v, now->screen);
    SDL_Surface *surface = now->screen && v->window ? SDL_GetWindowSurface(v->window) : NULL;
    v->done = !surface || !suit_canvas(v, surface);
    SDL_Rect area = v->done ? (SDL_Rect){0} : paint_canvas(v, now, everything);
    bool ends = now->ended && !v->ended;
    unlock_scene();

    if (!SDL_RectEmpty(&area)) {
        SDL_BlitSurface(v->canvas, &area, surface, &(SDL_Rect){area.x, area.y});
        SDL_UpdateWindowSurfaceRects(v->window, &area, 1);
    }
    if (ends) {
        v->ended = true;
        update_title(v);
    }
}

/* ---- The function keys ---- */

static void save_picture(viewer *v)
{
    char name[TEXT_SIZE / 4];
    int number = 0;
    do
        SDL_snprintf(name, sizeof name, "vintgfx-%03d.png", ++number);
    while (access(name, F_OK) == 0 && number <= LAST_SAVED_PICTURE);

    const vtgx_image *screen = lock_scene()->screen;
    vtgx_image picture = screen ? *screen : (vtgx_image){0};
    for (size_t i = 0; i < SDL_arraysize(picture.palette); i++)
        picture.palette[i] = glow(picture.palette[i], v->tube);
    errno = EEXIST;
    bool saved = number <= LAST_SAVED_PICTURE && vtgx_image_save(&picture, name) == VTGX_OK;
    if (saved)
        SDL_snprintf(v->news, sizeof v->news, "saved %s", name);
    else
        SDL_snprintf(v->news, sizeof v->news, "cannot save %s: %s", name, strerror(errno));
    unlock_scene();
}

static void set_paused(viewer *v, bool paused)
{
    if (paused != v->paused)
        tell_library(VTGI_EVENT_PAUSE, paused, (SDL_Point){0});
    v->paused = paused;
}

static void toggle_full_screen(viewer *v)
{
    bool full = SDL_GetWindowFlags(v->window) & SDL_WINDOW_FULLSCREEN;
    SDL_SetWindowFullscreen(v->window, full ? 0 : SDL_WINDOW_FULLSCREEN_DESKTOP);
}

/* False for a key that is the program's. */
static bool take_function_key(viewer *v, SDL_Keycode key)
{
    bool had_news = *v->news;
    *v->news = '\0';
    switch (key) {
    case SDLK_F1:
        SDL_strlcpy(v->news, "F2 save, F3 phosphor, F4 speed, F5 pause, F6 step, F11 full screen",
                    sizeof v->news);
        break;
    case SDLK_F2:
        save_picture(v);
        break;
    case SDLK_F3:
        v->tube = (phosphor)((v->tube + 1) % PHOSPHORS);
        paint(v, true);
        break;
    case SDLK_F4:
        v->greeting.real_speed = v->greeting.has_clock && !v->greeting.real_speed;
        tell_library(VTGI_EVENT_SPEED, v->greeting.real_speed, (SDL_Point){0});
        break;
    case SDLK_F5:
    case SDLK_PAUSE:
        set_paused(v, !v->paused);
        break;
    case SDLK_F6:
        set_paused(v, true);
        tell_library(VTGI_EVENT_STEP, 0, (SDL_Point){0});
        break;
    case SDLK_F11:
        toggle_full_screen(v);
        break;
    default:
        if (had_news)
            update_title(v);
        return false;
    }
    update_title(v);
    return true;
}

/* ---- Input for the program ---- */

/* A dense display has more pixels on the canvas than the mouse counts. */
static SDL_Point mouse_on_canvas(const viewer *v)
{
    SDL_Point size;
    SDL_GetWindowSize(v->window, &size.x, &size.y);
    return (SDL_Point){v->mouse.x * v->canvas->w / size.x, v->mouse.y * v->canvas->h / size.y};
}

static void say_closed(void)
{
    tell_library(VTGI_EVENT_CLOSE, 0, (SDL_Point){0});
}

static void close_window(viewer *v)
{
    say_closed();
    v->done = true;
}

static void send_input(viewer *v, vtgi_event_kind kind, int code)
{
    if (code < 0)
        return;
    if (v->ended && kind == VTGI_EVENT_KEY) {
        close_window(v);
        return;
    }
    const vtgx_image *screen = lock_scene()->screen;
    SDL_Point pixel = screen ? pixel_at(screen, &v->place, mouse_on_canvas(v)) : (SDL_Point){0};
    unlock_scene();
    tell_library(kind, code, pixel);
}

static void click(viewer *v, const SDL_MouseButtonEvent *button)
{
    v->mouse = (SDL_Point){button->x, button->y};
    SDL_Point at = mouse_on_canvas(v);
    if (SDL_PointInRect(&at, &v->place))
        send_input(v, VTGI_EVENT_CLICK, ' ');
}

/* SDL does not tell when another program destroys the window without asking. */
static bool was_destroyed(SDL_Window *window, const SDL_SysWMmsg *message)
{
#ifdef SDL_VIDEO_DRIVER_X11
    SDL_SysWMinfo info;
    SDL_VERSION(&info.version)
    return message->subsystem == SDL_SYSWM_X11 && message->msg.x11.event.type == DestroyNotify &&
           SDL_GetWindowWMInfo(window, &info) &&
           message->msg.x11.event.xdestroywindow.window == info.info.x11.window;
#else
    (void)window, (void)message;
    return false;
#endif
}

static void take_event(viewer *v, const SDL_Event *event)
{
    if (event->type == SDL_QUIT)
        close_window(v);
    else if (event->type == SDL_USEREVENT)
        paint(v, false);
    if (!v->canvas)
        return;
    switch (event->type) {
    case SDL_WINDOWEVENT:
        if (event->window.event == SDL_WINDOWEVENT_EXPOSED ||
            event->window.event == SDL_WINDOWEVENT_SIZE_CHANGED)
            paint(v, true);
        break;
    case SDL_SYSWMEVENT:
        if (was_destroyed(v->window, event->syswm.msg))
            close_window(v);
        break;
    case SDL_MOUSEMOTION:
        v->mouse = (SDL_Point){event->motion.x, event->motion.y};
        break;
    case SDL_MOUSEBUTTONDOWN:
        click(v, &event->button);
        break;
    case SDL_KEYDOWN:
        if (!take_function_key(v, event->key.keysym.sym))
            send_input(v, VTGI_EVENT_KEY, control_code(&event->key.keysym));
        break;
    case SDL_TEXTINPUT:
        for (const char *text = event->text.text; *text;)
            send_input(v, VTGI_EVENT_KEY, take_character(&text));
        break;
    default:
        break;
    }
}

/* ---- Starting ---- */

/* Without a display SDL falls back on drivers that show nothing. */
static bool has_display(void)
{
    const char *driver = SDL_GetCurrentVideoDriver();
    return SDL_getenv("SDL_VIDEODRIVER") ||
           (strcmp(driver, "offscreen") != 0 && strcmp(driver, "dummy") != 0);
}

/* Returns the reason for refusing, or "". */
static const char *start(const vtgi_greeting *greeting)
{
    if (greeting->protocol != VTGI_VIEWER_PROTOCOL)
        return VTGI_VIEWER_NAME " belongs to another version of vintgfx";
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    if (SDL_Init(SDL_INIT_VIDEO) != 0 || !has_display())
        return "there is no display (neither DISPLAY nor WAYLAND_DISPLAY names one that answers)";
    /* X takes plain pixels, and starts far sooner without OpenGL. */
    if (!strcmp(SDL_GetCurrentVideoDriver(), "x11")) {
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
        SDL_EventState(SDL_SYSWMEVENT, SDL_ENABLE);
    }
    if (greeting->has_locator)
        SDL_SetCursor(SDL_CreateSystemCursor(SDL_SYSTEM_CURSOR_CROSSHAIR));
    return start_listening() ? "" : SDL_GetError();
}

int main(void)
{
    static viewer v;
    if (isatty(STDIN_FILENO) || !hear_greeting(&v.greeting)) {
        fputs(VTGI_VIEWER_NAME " is started by the library: give a device the option `window`, or "
                               "use 'vintgfx view'\n",
              stderr);
        return 2;
    }
    /* A pipe of the program's must not stay open for as long as the window does. */
    for (int file = STDERR_FILENO + 1; file <= LAST_INHERITED_FILE; file++)
        close(file);
    const char *refusal = start(&v.greeting);
    answer_greeting(refusal);
    atexit(say_closed); /* Xlib exits when the window is taken away by force, as by xkill */
    SDL_Event event;
    while (!*refusal && !v.done && SDL_WaitEvent(&event))
        take_event(&v, &event);
    /* No SDL_Quit(): the other thread may still be using SDL, and the window may be gone. */
    _exit(*refusal ? 1 : 0);
}
