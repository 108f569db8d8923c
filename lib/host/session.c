/* What can be asked of an open context: its screen, model, output and pages. */
#include "host/session.h"

const vtgx_image *vtgi_session_screen(vtgi_session *session)
{
    if (session->model)
        return vtgx_model_get_screen(session->model);
    return session->spec.device->screen(session->layers[session->filters].state);
}

const vtgx_image *vtgx_get_screen(vtgx *g)
{
    vtgi_session *session = vtgi_session_of(g);
    if (!session)
        return NULL;
    vtgx_flush(g);
    const vtgx_image *screen = vtgi_session_screen(session);
    if (!screen)
        vtgx_fail(g, VTGX_ERROR_MEMORY, NULL);
    return screen;
}

vtgx_model *vtgx_get_model(vtgx *g)
{
    vtgi_session *session = vtgi_session_of(g);
    if (!session)
        return NULL;
    vtgi_recorder_catch_up(&session->recorder);
    return session->model;
}

const uint8_t *vtgx_get_output(vtgx *g, size_t *size)
{
    vtgi_session *session = vtgi_session_of(g);
    *size = 0;
    if (!session || !session->recorder.output.in_memory)
        return NULL;
    vtgi_recorder_catch_up(&session->recorder);
    *size = session->recorder.output.used;
    return *size ? session->recorder.output.buffer : (const uint8_t *)"";
}

/* A model sees a page end in what it is sent. The png device has to be watched. */
static void end_page_and_clear(vtgx *g)
{
    vtgi_session *session = (vtgi_session *)g;
    const vtgx_image *screen = vtgx_get_screen(g);
    if (screen && !vtgi_pages_add(&session->pages, screen))
        vtgx_fail(g, VTGX_ERROR_MEMORY, NULL);
    session->plain_driver->clear(g);
}

void vtgi_keep_pages(vtgx *g, int page)
{
    vtgi_session *session = vtgi_session_of(g);
    if (session->model) {
        vtgx_model_select_page(session->model, page);
        return;
    }
    session->pages.selected = page;
    session->plain_driver = g->driver;
    session->paging_driver = *g->driver;
    session->paging_driver.clear = end_page_and_clear;
    g->driver = &session->paging_driver;
}

const vtgx_image *vtgi_final_page(vtgi_session *session)
{
    if (session->model) {
        vtgi_recorder_catch_up(&session->recorder);
        return vtgx_model_get_page(session->model);
    }
    const vtgx_image *screen = vtgi_session_screen(session);
    if (screen)
        vtgi_pages_finish(&session->pages, screen);
    return session->pages.on_screen ? screen : session->pages.kept;
}

int vtgi_page_count(vtgi_session *session)
{
    vtgi_final_page(session);
    return session->model ? vtgx_model_get_stats(session->model)->pages : session->pages.count;
}
