#version 330
const int LIGHTS = 16;
uniform sampler2D positions, normals, albedos;
uniform vec3 lightPositions[LIGHTS], lightColors[LIGHTS];
in vec2 uv;
out vec4 color;

void main() {
    vec4 position = texture(positions, uv), albedo = texture(albedos, uv);
    vec3 normal = texture(normals, uv).xyz, toEye = normalize(-position.xyz);
    vec3 sum = 0.1 * albedo.rgb;
    for (int i = 0; i < LIGHTS; i++) {
        float distance = length(lightPositions[i] - position.xyz);
        if (distance < 4.0) {
            vec3 toLight = (lightPositions[i] - position.xyz) / distance;
            float diffuse = max(dot(normal, toLight), 0.0);
            float specular = pow(max(dot(normal, normalize(toLight + toEye)), 0.0), 32.0) * albedo.a;
            float falloff = (1.0 - distance / 4.0) / (1.0 + 0.7 * distance * distance);
            sum += (diffuse * albedo.rgb + specular) * lightColors[i] * falloff;
        }
    }
    color = vec4(sum, 1.0);
}
