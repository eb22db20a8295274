#version 120
const float PI = 3.14159265;
const int LIGHTS = 4;

struct Light {
    vec3 position;
    vec3 color;
    vec3 direction;
    float cone;
};

struct Surface {
    vec3 albedo;
    vec3 normal;
    float roughness;
    float metal;
    float coat;
};

uniform sampler2D pattern;
uniform float time;
varying vec3 position, normal;
varying vec2 uv;

float hash(vec2 p) {
    vec3 q = fract(p.xyx * 0.1031);
    q += dot(q, q.yzx + 33.33);
    return fract((q.x + q.y) * q.z);
}

float noise(vec2 p) {
    vec2 i = floor(p);
    vec2 f = fract(p);
    f = f * f * (3.0 - 2.0 * f);
    float below = mix(hash(i), hash(i + vec2(1.0, 0.0)), f.x);
    float above = mix(hash(i + vec2(0.0, 1.0)), hash(i + vec2(1.0, 1.0)), f.x);
    return mix(below, above, f.y);
}

float fbm(vec2 p) {
    float sum = 0.0;
    float size = 0.5;
    for (int i = 0; i < 5; i++) {
        sum += size * noise(p);
        p = mat2(1.6, 1.2, -1.2, 1.6) * p;
        size *= 0.5;
    }
    return sum;
}

float cells(vec2 p) {
    float nearest = 8.0;
    for (int y = -1; y <= 1; y++) {
        for (int x = -1; x <= 1; x++) {
            vec2 cell = floor(p) + vec2(x, y);
            vec2 seed = cell + vec2(hash(cell), hash(cell + 17.0));
            nearest = min(nearest, distance(seed, p));
        }
    }
    return nearest;
}

vec3 fromHue(float hue, float saturation, float value) {
    vec3 ramps = abs(fract(hue + vec3(0.0, 2.0, 1.0) / 3.0) * 6.0 - 3.0);
    return value * mix(vec3(1.0), clamp(ramps - 1.0, 0.0, 1.0), saturation);
}

vec3 bumped(vec3 n, float height) {
    vec3 acrossX = dFdx(position);
    vec3 acrossY = dFdy(position);
    vec3 sideX = cross(acrossY, n);
    vec3 sideY = cross(n, acrossX);
    float area = dot(acrossX, sideX);
    vec3 slope = sign(area) * (dFdx(height) * sideX + dFdy(height) * sideY);
    return normalize(abs(area) * n - slope);
}

Surface describe() {
    vec4 texel = texture2D(pattern, uv);
    float grain = fbm(6.0 * uv);
    float rust = smoothstep(0.45, 0.6, grain);
    float dents = cells(8.0 * uv);
    Surface surface;
    surface.albedo = pow(texel.rgb, vec3(2.2));
    surface.albedo = mix(surface.albedo, fromHue(0.05 + 0.05 * grain, 0.9, 0.4), rust);
    surface.normal = bumped(normalize(normal), 0.01 * dents * dents);
    surface.roughness = mix(0.3, 0.85, rust);
    surface.metal = texel.a * (1.0 - rust);
    surface.coat = 0.0;
    if (dents < 0.3) {
        surface.coat = 1.0 - dents / 0.3;
        surface.albedo *= 1.0 - 0.5 * surface.coat;
    }
    return surface;
}

Light lightAt(int index) {
    float angle = time + 2.0 * PI * float(index) / float(LIGHTS);
    Light light;
    light.position = vec3(3.0 * cos(angle), 2.0 * sin(angle), -1.0);
    light.color = fromHue(float(index) / float(LIGHTS), 0.3, 25.0);
    light.direction = normalize(vec3(0.0, 0.0, -3.6) - light.position);
    light.cone = index == 0 ? -1.0 : 0.85;
    return light;
}

float distribution(float cosine, float roughness) {
    float squared = pow(roughness, 4.0);
    float spread = cosine * cosine * (squared - 1.0) + 1.0;
    return squared / (PI * spread * spread);
}

float masking(float cosine, float roughness) {
    float k = (roughness + 1.0) * (roughness + 1.0) / 8.0;
    return cosine / (cosine * (1.0 - k) + k);
}

vec3 fresnel(float cosine, vec3 headOn) {
    return headOn + (1.0 - headOn) * pow(clamp(1.0 - cosine, 0.0, 1.0), 5.0);
}

vec3 reflectance(Surface surface) {
    return mix(vec3(0.04), surface.albedo, surface.metal);
}

vec3 direct(Surface surface, Light light, vec3 toEye) {
    vec3 toLight = light.position - position;
    float reach = length(toLight);
    toLight /= reach;
    float facing = dot(surface.normal, toLight);
    float spot = smoothstep(light.cone, light.cone + 0.1, dot(-toLight, light.direction));
    if (facing <= 0.0 || spot == 0.0) {
        return vec3(0.0);
    }
    vec3 halfway = normalize(toLight + toEye);
    float seen = max(dot(surface.normal, toEye), 0.001);
    float aligned = max(dot(surface.normal, halfway), 0.0);
    vec3 reflected = fresnel(dot(halfway, toEye), reflectance(surface));
    float visible = masking(seen, surface.roughness) * masking(facing, surface.roughness);
    vec3 specular = reflected * distribution(aligned, surface.roughness) * visible / (4.0 * seen * facing);
    vec3 diffuse = (1.0 - reflected) * (1.0 - surface.metal) * surface.albedo / PI;
    if (surface.coat > 0.0) {
        specular += 0.04 * surface.coat * distribution(aligned, 0.25);
    }
    return (diffuse + specular) * light.color * facing * spot / (reach * reach);
}

vec3 sky(vec3 ray, float blur) {
    float around = atan(ray.z, ray.x);
    float up = asin(clamp(ray.y, -1.0, 1.0));
    vec3 color = mix(vec3(0.2, 0.15, 0.1), vec3(0.4, 0.6, 1.0), smoothstep(-blur, blur, up));
    float windows = smoothstep(0.5 - blur, 0.5 + blur, sin(4.0 * around));
    return color + windows * exp(-8.0 * (up - 0.5) * (up - 0.5));
}

vec3 ambient(Surface surface, vec3 toEye) {
    float seen = max(dot(surface.normal, toEye), 0.0);
    vec3 reflected = fresnel(seen, reflectance(surface)) * (1.0 - 0.7 * surface.roughness);
    vec3 diffuse = sky(surface.normal, 1.0) * surface.albedo * (1.0 - surface.metal);
    vec3 specular = sky(reflect(-toEye, surface.normal), surface.roughness);
    return 0.4 * mix(diffuse, specular, reflected);
}

vec3 fogged(vec3 color) {
    float depth = length(position);
    float density = 0.03 * exp(-0.5 * position.y);
    return mix(vec3(0.3, 0.35, 0.45), color, exp(-density * depth));
}

vec3 filmic(vec3 color) {
    vec3 above = color * (2.51 * color + 0.03);
    vec3 below = color * (2.43 * color + 0.59) + 0.14;
    return clamp(above / below, 0.0, 1.0);
}

vec3 toSrgb(vec3 color) {
    vec3 dark = 12.92 * color;
    vec3 bright = 1.055 * pow(color, vec3(1.0 / 2.4)) - 0.055;
    return mix(dark, bright, step(0.0031308, color));
}

vec3 graded(vec3 color) {
    float grey = dot(color, vec3(0.2126, 0.7152, 0.0722));
    color = mix(vec3(grey), color, 1.1);
    color *= mix(vec3(0.95, 1.0, 1.05), vec3(1.05, 1.0, 0.95), grey);
    return max(color, 0.0);
}

void main() {
    Surface surface = describe();
    vec3 toEye = normalize(-position);
    vec3 color = ambient(surface, toEye);
    for (int i = 0; i < LIGHTS; i++) {
        color += direct(surface, lightAt(i), toEye);
    }
    color = fogged(color * VARIANT);
    color = toSrgb(graded(filmic(color)));
    color += (hash(gl_FragCoord.xy) - 0.5) / 255.0;
    gl_FragColor = vec4(color, 1.0);
}
