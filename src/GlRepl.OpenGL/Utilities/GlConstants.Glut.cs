namespace GlRepl.OpenGL;

#pragma warning disable CS1591 // GLUT's specification documents these names.

public static partial class GlConstants
{
    // Bitmap fonts
    public const int GLUT_BITMAP_9_BY_15 = 2;
    public const int GLUT_BITMAP_8_BY_13 = 3;
    public const int GLUT_BITMAP_TIMES_ROMAN_10 = 4;
    public const int GLUT_BITMAP_TIMES_ROMAN_24 = 5;
    public const int GLUT_BITMAP_HELVETICA_10 = 6;
    public const int GLUT_BITMAP_HELVETICA_12 = 7;
    public const int GLUT_BITMAP_HELVETICA_18 = 8;

    // Display modes
    public const int GLUT_RGB = 0;
    public const int GLUT_RGBA = 0;
    public const int GLUT_INDEX = 1;
    public const int GLUT_SINGLE = 0;
    public const int GLUT_DOUBLE = 2;
    public const int GLUT_ACCUM = 4;
    public const int GLUT_ALPHA = 8;
    public const int GLUT_DEPTH = 16;
    public const int GLUT_STENCIL = 32;
    public const int GLUT_MULTISAMPLE = 128;
    public const int GLUT_STEREO = 256;
    public const int GLUT_LUMINANCE = 512;

    // Profiles, from freeglut
    public const int GLUT_CORE_PROFILE = 1;
    public const int GLUT_COMPATIBILITY_PROFILE = 2;

    // Context flags and options, from freeglut
    public const int GLUT_DEBUG = 1;
    public const int GLUT_FORWARD_COMPATIBLE = 2;
    public const int GLUT_ACTION_ON_WINDOW_CLOSE = 505;
    public const int GLUT_ACTION_EXIT = 0;
    public const int GLUT_ACTION_GLUTMAINLOOP_RETURNS = 1;
    public const int GLUT_ACTION_CONTINUE_EXECUTION = 2;
    public const int GLUT_RENDERING_CONTEXT = 509;
    public const int GLUT_CREATE_NEW_CONTEXT = 0;
    public const int GLUT_USE_CURRENT_CONTEXT = 1;

    // Special keys and modifiers
    public const int GLUT_KEY_F1 = 1;
    public const int GLUT_KEY_F2 = 2;
    public const int GLUT_KEY_F3 = 3;
    public const int GLUT_KEY_F4 = 4;
    public const int GLUT_KEY_F5 = 5;
    public const int GLUT_KEY_F6 = 6;
    public const int GLUT_KEY_F7 = 7;
    public const int GLUT_KEY_F8 = 8;
    public const int GLUT_KEY_F9 = 9;
    public const int GLUT_KEY_F10 = 10;
    public const int GLUT_KEY_F11 = 11;
    public const int GLUT_KEY_F12 = 12;
    public const int GLUT_KEY_LEFT = 100;
    public const int GLUT_KEY_UP = 101;
    public const int GLUT_KEY_RIGHT = 102;
    public const int GLUT_KEY_DOWN = 103;
    public const int GLUT_KEY_PAGE_UP = 104;
    public const int GLUT_KEY_PAGE_DOWN = 105;
    public const int GLUT_KEY_HOME = 106;
    public const int GLUT_KEY_END = 107;
    public const int GLUT_KEY_INSERT = 108;
    public const int GLUT_ACTIVE_SHIFT = 1;
    public const int GLUT_ACTIVE_CTRL = 2;
    public const int GLUT_ACTIVE_ALT = 4;
    public const int GLUT_KEY_REPEAT_OFF = 0;
    public const int GLUT_KEY_REPEAT_ON = 1;
    public const int GLUT_KEY_REPEAT_DEFAULT = 2;

    // The mouse
    public const int GLUT_LEFT_BUTTON = 0;
    public const int GLUT_MIDDLE_BUTTON = 1;
    public const int GLUT_RIGHT_BUTTON = 2;
    public const int GLUT_DOWN = 0;
    public const int GLUT_UP = 1;
    public const int GLUT_LEFT = 0;
    public const int GLUT_ENTERED = 1;

    // Cursors
    public const int GLUT_CURSOR_RIGHT_ARROW = 0;
    public const int GLUT_CURSOR_LEFT_ARROW = 1;
    public const int GLUT_CURSOR_INFO = 2;
    public const int GLUT_CURSOR_DESTROY = 3;
    public const int GLUT_CURSOR_HELP = 4;
    public const int GLUT_CURSOR_CYCLE = 5;
    public const int GLUT_CURSOR_SPRAY = 6;
    public const int GLUT_CURSOR_WAIT = 7;
    public const int GLUT_CURSOR_TEXT = 8;
    public const int GLUT_CURSOR_CROSSHAIR = 9;
    public const int GLUT_CURSOR_UP_DOWN = 10;
    public const int GLUT_CURSOR_LEFT_RIGHT = 11;
    public const int GLUT_CURSOR_TOP_SIDE = 12;
    public const int GLUT_CURSOR_BOTTOM_SIDE = 13;
    public const int GLUT_CURSOR_LEFT_SIDE = 14;
    public const int GLUT_CURSOR_RIGHT_SIDE = 15;
    public const int GLUT_CURSOR_TOP_LEFT_CORNER = 16;
    public const int GLUT_CURSOR_TOP_RIGHT_CORNER = 17;
    public const int GLUT_CURSOR_BOTTOM_RIGHT_CORNER = 18;
    public const int GLUT_CURSOR_BOTTOM_LEFT_CORNER = 19;
    public const int GLUT_CURSOR_INHERIT = 100;
    public const int GLUT_CURSOR_NONE = 101;
    public const int GLUT_CURSOR_FULL_CROSSHAIR = 102;

    // Menus
    public const int GLUT_MENU_NOT_IN_USE = 0;
    public const int GLUT_MENU_IN_USE = 1;

    // Visibility
    public const int GLUT_NOT_VISIBLE = 0;
    public const int GLUT_VISIBLE = 1;
    public const int GLUT_HIDDEN = 0;
    public const int GLUT_FULLY_RETAINED = 1;
    public const int GLUT_PARTIALLY_RETAINED = 2;
    public const int GLUT_FULLY_COVERED = 3;

    // What glutGet answers
    public const int GLUT_WINDOW_X = 100;
    public const int GLUT_WINDOW_Y = 101;
    public const int GLUT_WINDOW_WIDTH = 102;
    public const int GLUT_WINDOW_HEIGHT = 103;
    public const int GLUT_WINDOW_BUFFER_SIZE = 104;
    public const int GLUT_WINDOW_STENCIL_SIZE = 105;
    public const int GLUT_WINDOW_DEPTH_SIZE = 106;
    public const int GLUT_WINDOW_RED_SIZE = 107;
    public const int GLUT_WINDOW_GREEN_SIZE = 108;
    public const int GLUT_WINDOW_BLUE_SIZE = 109;
    public const int GLUT_WINDOW_ALPHA_SIZE = 110;
    public const int GLUT_WINDOW_ACCUM_RED_SIZE = 111;
    public const int GLUT_WINDOW_ACCUM_GREEN_SIZE = 112;
    public const int GLUT_WINDOW_ACCUM_BLUE_SIZE = 113;
    public const int GLUT_WINDOW_ACCUM_ALPHA_SIZE = 114;
    public const int GLUT_WINDOW_DOUBLEBUFFER = 115;
    public const int GLUT_WINDOW_RGBA = 116;
    public const int GLUT_WINDOW_PARENT = 117;
    public const int GLUT_WINDOW_NUM_CHILDREN = 118;
    public const int GLUT_WINDOW_COLORMAP_SIZE = 119;
    public const int GLUT_WINDOW_NUM_SAMPLES = 120;
    public const int GLUT_WINDOW_STEREO = 121;
    public const int GLUT_WINDOW_CURSOR = 122;
    public const int GLUT_WINDOW_FORMAT_ID = 123;
    public const int GLUT_INIT_STATE = 124;
    public const int GLUT_SCREEN_WIDTH = 200;
    public const int GLUT_SCREEN_HEIGHT = 201;
    public const int GLUT_SCREEN_WIDTH_MM = 202;
    public const int GLUT_SCREEN_HEIGHT_MM = 203;
    public const int GLUT_MENU_NUM_ITEMS = 300;
    public const int GLUT_DISPLAY_MODE_POSSIBLE = 400;
    public const int GLUT_INIT_WINDOW_X = 500;
    public const int GLUT_INIT_WINDOW_Y = 501;
    public const int GLUT_INIT_WINDOW_WIDTH = 502;
    public const int GLUT_INIT_WINDOW_HEIGHT = 503;
    public const int GLUT_INIT_DISPLAY_MODE = 504;
    public const int GLUT_VERSION = 508;
    public const int GLUT_FULL_SCREEN = 511;
    public const int GLUT_INIT_MAJOR_VERSION = 512;
    public const int GLUT_INIT_MINOR_VERSION = 513;
    public const int GLUT_INIT_FLAGS = 514;
    public const int GLUT_INIT_PROFILE = 515;
    public const int GLUT_ELAPSED_TIME = 700;

    // What glutDeviceGet answers, and a joystick's buttons
    public const int GLUT_HAS_KEYBOARD = 600;
    public const int GLUT_HAS_MOUSE = 601;
    public const int GLUT_HAS_SPACEBALL = 602;
    public const int GLUT_HAS_DIAL_AND_BUTTON_BOX = 603;
    public const int GLUT_HAS_TABLET = 604;
    public const int GLUT_NUM_MOUSE_BUTTONS = 605;
    public const int GLUT_NUM_SPACEBALL_BUTTONS = 606;
    public const int GLUT_NUM_BUTTON_BOX_BUTTONS = 607;
    public const int GLUT_NUM_DIALS = 608;
    public const int GLUT_NUM_TABLET_BUTTONS = 609;
    public const int GLUT_DEVICE_IGNORE_KEY_REPEAT = 610;
    public const int GLUT_DEVICE_KEY_REPEAT = 611;
    public const int GLUT_HAS_JOYSTICK = 612;
    public const int GLUT_OWNS_JOYSTICK = 613;
    public const int GLUT_JOYSTICK_BUTTONS = 614;
    public const int GLUT_JOYSTICK_AXES = 615;
    public const int GLUT_JOYSTICK_POLL_RATE = 616;
    public const int GLUT_JOYSTICK_BUTTON_A = 1;
    public const int GLUT_JOYSTICK_BUTTON_B = 2;
    public const int GLUT_JOYSTICK_BUTTON_C = 4;
    public const int GLUT_JOYSTICK_BUTTON_D = 8;

    // Layers and colour maps
    public const int GLUT_NORMAL = 0;
    public const int GLUT_OVERLAY = 1;
    public const int GLUT_OVERLAY_POSSIBLE = 800;
    public const int GLUT_LAYER_IN_USE = 801;
    public const int GLUT_HAS_OVERLAY = 802;
    public const int GLUT_TRANSPARENT_INDEX = 803;
    public const int GLUT_NORMAL_DAMAGED = 804;
    public const int GLUT_OVERLAY_DAMAGED = 805;
    public const int GLUT_RED = 0;
    public const int GLUT_GREEN = 1;
    public const int GLUT_BLUE = 2;

    // Game mode
    public const int GLUT_GAME_MODE_ACTIVE = 0;
    public const int GLUT_GAME_MODE_POSSIBLE = 1;
    public const int GLUT_GAME_MODE_WIDTH = 2;
    public const int GLUT_GAME_MODE_HEIGHT = 3;
    public const int GLUT_GAME_MODE_PIXEL_DEPTH = 4;
    public const int GLUT_GAME_MODE_REFRESH_RATE = 5;
    public const int GLUT_GAME_MODE_DISPLAY_CHANGED = 6;
    public const int GLUT_VIDEO_RESIZE_POSSIBLE = 900;
    public const int GLUT_VIDEO_RESIZE_IN_USE = 901;
}
