#include "tek/host/listing.h"

void vtgi_tek_listing_flush(vtgi_tek_listing *listing, vtgx_model *model)
{
    if (!listing->length)
        return;
    vtgi_model_at(model, listing->start);
    vtgi_model_list(model, "text %d,%d \"%.*s\"", listing->at.x, listing->at.y,
                    (int)listing->length, listing->text);
    listing->length = 0;
}

static void gather(vtgi_tek_listing *listing, vtgx_model *model, const vtgi_tek_decoder *decoder)
{
    if (listing->length == sizeof listing->text || listing->at.y != decoder->from.y)
        vtgi_tek_listing_flush(listing, model);
    if (!listing->length) {
        listing->start = decoder->start;
        listing->at = decoder->from;
    }
    listing->text[listing->length++] = (char)decoder->code;
}

static void list_rectangle(vtgx_model *model, const vtgi_tek_rectangle *rectangle)
{
    const vtgx_box *box = &rectangle->box;
    if (rectangle->filled)
        vtgi_model_list(model, "fill %d,%d %d,%d pattern %d", box->x0, box->y0, box->x1, box->y1,
                        rectangle->pattern);
    if (rectangle->framed)
        vtgi_model_list(model, "rectangle %d,%d %d,%d", box->x0, box->y0, box->x1, box->y1);
}

void vtgi_tek_list(vtgi_tek_listing *listing, vtgx_model *model, const vtgi_tek_decoder *decoder,
                   vtgi_tek_event event)
{
    static const char *const modes[] = {"alpha", "graph", "point plot", "special point plot",
                                        "incremental plot"};
    int x = decoder->beam.x, y = decoder->beam.y;
    if (event == TEK_EVENT_CHARACTER) {
        gather(listing, model, decoder);
        return;
    }
    vtgi_tek_listing_flush(listing, model);
    vtgi_model_at(model, decoder->start);
    switch (event) {
    case TEK_EVENT_MOVE:
    case TEK_EVENT_DRAW:
        vtgi_model_list(model, "%s %d,%d", event == TEK_EVENT_MOVE ? "move" : "draw", x, y);
        break;
    case TEK_EVENT_POINT:
        if (decoder->mode == TEK_MODE_SPECIAL_POINT)
            vtgi_model_list(model, "point %d,%d intensity %d", x, y, decoder->intensity);
        else
            vtgi_model_list(model, "point %d,%d", x, y);
        break;
    case TEK_EVENT_RECTANGLE:
        list_rectangle(model, &decoder->rectangle);
        break;
    case TEK_EVENT_ERASE:
        vtgi_model_list(model, "erase");
        break;
    case TEK_EVENT_MODE:
        vtgi_model_list(model, "%s mode", modes[decoder->mode]);
        break;
    case TEK_EVENT_ENQUIRY:
        vtgi_model_list(model, "report status and position");
        break;
    case TEK_EVENT_CROSSHAIR:
        vtgi_model_list(model, "crosshair");
        break;
    default:
        vtgi_model_list(model, "%s", decoder->words);
    }
}
