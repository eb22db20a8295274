// A C program for GLFW and the core profile, compiled as it stands. Arrow keys turn the fan, and the wheel sizes it.
#include <glad/glad.h>
#include <GLFW/glfw3.h>

static const char *vertexText =
    "#version 330 core\n"
    "layout(location = 0) in vec2 corner;\n"
    "uniform float angle, aspect, size;\n"
    "out vec3 color;\n"
    "void main()\n"
    "{\n"
    "    float a = angle + radians(30.0) * gl_InstanceID;\n"
    "    vec2 at = size * mat2(cos(a), sin(a), -sin(a), cos(a)) * corner;\n"
    "    gl_Position = vec4(at.x / aspect, at.y, 0, 1);\n"
    "    color = mix(vec3(1), 0.5 + 0.5 * cos(a + vec3(0, 2, 4)), length(corner));\n"
    "}\n";

static const char *fragmentText =
    "#version 330 core\n"
    "in vec3 color;\n"
    "out vec4 pixel;\n"
    "void main() { pixel = vec4(color, 1); }\n";

static float size = 0.85f;

static void scrolled(GLFWwindow *window, double x, double y) { size *= y > 0 ? 1.1f : 1 / 1.1f; }

static void attach(GLuint program, GLenum stage, const char *text)
{
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &text, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

int main(void)
{
    glfwInit();
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    GLFWwindow *window = glfwCreateWindow(640, 480, "Fan", NULL, NULL);
    if (!window)
        return 1;
    glfwMakeContextCurrent(window);
    gladLoadGLLoader((GLADloadproc)glfwGetProcAddress);
    glfwSetScrollCallback(window, scrolled);

    GLuint program = glCreateProgram(), array, buffer;
    attach(program, GL_VERTEX_SHADER, vertexText);
    attach(program, GL_FRAGMENT_SHADER, fragmentText);
    glLinkProgram(program);
    glUseProgram(program);

    const float blade[] = { 0, 0,  1, 0,  0.7f, 0.3f };
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, sizeof blade, blade, GL_STATIC_DRAW);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, NULL);
    glEnableVertexAttribArray(0);

    double angle = 0, before = glfwGetTime();
    while (!glfwWindowShouldClose(window) && glfwGetKey(window, GLFW_KEY_ESCAPE) != GLFW_PRESS)
    {
        double now = glfwGetTime();
        angle += (now - before) * (0.3 + 2 * (glfwGetKey(window, GLFW_KEY_LEFT) - glfwGetKey(window, GLFW_KEY_RIGHT)));
        before = now;

        int width, height;
        glfwGetFramebufferSize(window, &width, &height);
        glViewport(0, 0, width, height);
        glClearColor(0.08f, 0.09f, 0.14f, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        glUniform1f(glGetUniformLocation(program, "angle"), (float)angle);
        glUniform1f(glGetUniformLocation(program, "aspect"), (float)width / height);
        glUniform1f(glGetUniformLocation(program, "size"), size);
        glDrawArraysInstanced(GL_TRIANGLES, 0, 3, 12);

        glfwSwapBuffers(window);
        glfwPollEvents();
    }

    glfwTerminate();
    return 0;
}
