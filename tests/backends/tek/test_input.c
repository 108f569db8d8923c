/* The crosshair and the keyboard. */
#include "wire.h"

#define CROSSHAIR ESC "\032"
/* x = 500, y = 300 */
#define POSITION "/4),"

static void assert_located(vtgx *g, unsigned milliseconds, int x, int y, int key)
{
    vtgx_event event;
    assert_int_equal(vtgx_locate(g, &event, milliseconds), 1);
    assert_int_equal(event.x, x);
    assert_int_equal(event.y, y);
    assert_int_equal(event.key, key);
}

static void assert_keys(vtgx *g, const char *keys)
{
    while (*keys)
        assert_int_equal(vtgx_key(g, 0), *keys++);
    assert_int_equal(vtgx_key(g, 0), -1);
}

static void reads_every_form_of_reply(void **state)
{
    static const char *const forms[][2] = {
        {"k" POSITION, ""},           {"k" POSITION "\r", ""},
        {"k" POSITION "\r\004", ""},  {"k" POSITION "\r\003z", "z"},
        {"k" POSITION "z\r", "z\r"},  {"k/t)L\r", ""},
        {"\xeb\xaf\xb4\xa9\xac", ""}, {"kw/x4Y)z,\r", "wxYz"}};
    wire w;
    (void)state;
    for (size_t i = 0; i < sizeof forms / sizeof forms[0]; i++) {
        vtgx *g = wire_open(&w, vtgx_tek4010_init, 0);
        w.answer = forms[i][0];
        assert_located(g, 1000, 500, 300, 'k');
        assert_sent(&w, CROSSHAIR US);
        assert_keys(g, forms[i][1]);
    }
}

static void keeps_keys_typed_ahead(void **state)
{
    wire w;
    vtgx *g = wire_open(&w, vtgx_tek4014_init, 0);
    (void)state;
    w.incoming = "1 q";
    w.answer = " " POSITION;
    assert_located(g, 1000, 2000, 1200, ' ');
    assert_keys(g, "1 q");
}

static void polls_with_one_request(void **state)
{
    wire w;
    vtgx *g = wire_open(&w, vtgx_tek4010_init, 0);
    vtgx_event event;
    (void)state;
    assert_int_equal(vtgx_locate(g, &event, 0), 0);
    assert_int_equal(vtgx_locate(g, &event, 10), 0);
    w.incoming = "k/";
    assert_int_equal(vtgx_locate(g, &event, 0), 0);
    w.incoming = "4),\rz";
    assert_keys(g, "z");
    assert_located(g, 0, 500, 300, 'k');
    assert_sent(&w, CROSSHAIR US);
}

static void asks_again_after_drawing(void **state)
{
    wire w;
    vtgx *g = wire_open(&w, vtgx_tek4010_init, 0);
    vtgx_event event;
    (void)state;
    vtgx_line(g, 100, 100, 500, 300);
    assert_int_equal(vtgx_locate(g, &event, 0), 0);
    vtgx_line(g, 500, 300, 750, 100);
    w.incoming = "q";
    assert_int_equal(vtgx_locate(g, &event, 0), 0);
    assert_sent(&w, GS A B CROSSHAIR US GS B C CROSSHAIR);
    assert_keys(g, "q");

    /* xterm leaves the crosshair up, and so may answer before it is asked again. */
    vtgx_plot(g, 1, 1);
    w.incoming = "k" POSITION;
    assert_located(g, 0, 500, 300, 'k');
}

static void gives_a_key_typed_after_the_crosshair_went_down(void **state)
{
    wire w;
    vtgx *g = wire_open(&w, vtgx_tek4010_init, 0);
    vtgx_event event;
    (void)state;
    assert_int_equal(vtgx_locate(g, &event, 0), 0);
    vtgx_plot(g, 1, 1);
    w.incoming = "q";
    assert_int_equal(vtgx_key(g, 100), 'q');
}

static void needs_a_two_way_link(void **state)
{
    wire w;
    vtgx *g = wire_open(&w, vtgx_tek4010_init, 0);
    vtgx_event event;
    (void)state;
    w.link.receive = NULL;
    assert_int_equal(vtgx_locate(g, &event, 10), 0);
    assert_int_equal(vtgx_error(g), VTGX_ERROR_UNSUPPORTED);
}

static void the_model_answers(void **state)
{
    vtgx *g = vtgx_open("tek4014", NULL);
    vtgx_event event;
    (void)state;
    vtgx_model_point_at(vtgx_get_model(g), 2003, 1200, 'a');
    assert_located(g, 100, 2000, 1200, 'a');
    assert_int_equal(vtgx_locate(g, &event, 100), 0);
    vtgx_model_point_at(vtgx_get_model(g), 99999, -5, '\r');
    assert_located(g, 0, 4092, 0, '\r');
    assert_keys(g, "");
    assert_int_equal(vtgx_close(g), VTGX_OK);
}

static void assert_reply(vtgx_model *model, const char *request, const char *reply)
{
    vtgx_link *link = vtgx_model_get_link(model);
    while (*request)
        link->send(link, (uint8_t)*request++);
    while (*reply)
        assert_int_equal(link->receive(link, 0), *reply++);
    assert_int_equal(link->receive(link, 0), -1);
}

static void the_model_reports_its_status(void **state)
{
    vtgx_model *model = vtgx_model_open("tek4010");
    (void)state;
    assert_reply(model, ESC "\005", "5  7?\r");
    assert_reply(model, GS B ESC "\005", "9" POSITION "\r");
    vtgx_model_point_at(model, 100, 100, 'k');
    assert_reply(model, CROSSHAIR, "k#$#$\r");
    assert_reply(model, CROSSHAIR ESC "\005", "#$#$\r");
    vtgx_model_close(model);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_every_form_of_reply),
        cmocka_unit_test(keeps_keys_typed_ahead),
        cmocka_unit_test(polls_with_one_request),
        cmocka_unit_test(asks_again_after_drawing),
        cmocka_unit_test(gives_a_key_typed_after_the_crosshair_went_down),
        cmocka_unit_test(needs_a_two_way_link),
        cmocka_unit_test(the_model_answers),
        cmocka_unit_test(the_model_reports_its_status),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
