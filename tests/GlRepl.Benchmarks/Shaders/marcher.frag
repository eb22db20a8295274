#version 330
uniform float time;
uniform vec2 resolution;
out vec4 fragColor;

float hash(vec3 p) {
    p = fract(p * 0.1031);
    p += dot(p, p.zyx + 31.32);
    return fract((p.x + p.y) * p.z);
}

float noise(vec3 p) {
    vec3 i = floor(p), f = fract(p);
    f = f * f * (3.0 - 2.0 * f);
    vec2 e = vec2(0.0, 1.0);
    return mix(mix(mix(hash(i + e.xxx), hash(i + e.yxx), f.x), mix(hash(i + e.xyx), hash(i + e.yyx), f.x), f.y),
               mix(mix(hash(i + e.xxy), hash(i + e.yxy), f.x), mix(hash(i + e.xyy), hash(i + e.yyy), f.x), f.y), f.z);
}

float fbm(vec3 p) {
    float sum = 0.0, size = 0.5;
    for (int i = 0; i < 4; i++) {
        sum += size * noise(p);
        p *= 2.03;
        size *= 0.5;
    }
    return sum;
}

mat2 turn(float angle) { return mat2(cos(angle), sin(angle), -sin(angle), cos(angle)); }

float box(vec3 p, vec3 size) {
    vec3 q = abs(p) - size;
    return length(max(q, 0.0)) + min(max(q.x, max(q.y, q.z)), 0.0);
}

float torus(vec3 p, float ring, float tube) { return length(vec2(length(p.xz) - ring, p.y)) - tube; }

float blend(float a, float b, float width) {
    float h = clamp(0.5 + 0.5 * (b - a) / width, 0.0, 1.0);
    return mix(b, a, h) - width * h * (1.0 - h);
}

float sponge(vec3 p) {
    float d = box(p, vec3(1.0)), scale = 1.0;
    for (int i = 0; i < 3; i++) {
        vec3 r = abs(1.0 - 3.0 * abs(mod(p * scale, 2.0) - 1.0));
        scale *= 3.0;
        d = max(d, (min(max(r.x, r.y), min(max(r.y, r.z), max(r.z, r.x))) - 1.0) / scale);
    }
    return d;
}

vec2 nearer(vec2 a, vec2 b) { return a.x < b.x ? a : b; }

// The distance to the scene, and the material there.
vec2 map(vec3 p) {
    vec2 hit = vec2(p.y + 0.05 * sin(2.0 * p.x) * sin(2.0 * p.z), 1.0);
    vec3 q = p - vec3(-1.6, 1.1, 0.0);
    q.xz *= turn(time);
    hit = nearer(hit, vec2(sponge(q), 2.0));
    q = p - vec3(1.5, 1.0, 0.3);
    q.xy *= turn(0.6 * q.z + time);
    float ball = length(p - vec3(1.5, 1.0 + 0.5 * sin(time), 0.3)) - 0.5;
    hit = nearer(hit, vec2(0.8 * blend(torus(q, 0.8, 0.18), ball, 0.3), 3.0));
    q = vec3(mod(p.x, 3.0) - 1.5, p.y - 1.5, p.z + 4.0);
    return nearer(hit, vec2(box(q, vec3(0.25, 1.5, 0.25)) - 0.08, 4.0));
}

vec2 march(vec3 origin, vec3 ray) {
    float t = 0.05;
    for (int i = 0; i < 128; i++) {
        vec2 hit = map(origin + t * ray);
        if (hit.x < 0.001 * t) return vec2(t, hit.y);
        t += hit.x;
        if (t > 30.0) break;
    }
    return vec2(t, 0.0);
}

vec3 normalAt(vec3 p) {
    vec2 e = vec2(0.002, 0.0);
    return normalize(vec3(map(p + e.xyy).x - map(p - e.xyy).x, map(p + e.yxy).x - map(p - e.yxy).x,
                          map(p + e.yyx).x - map(p - e.yyx).x));
}

float shadow(vec3 p, vec3 toLight) {
    float lit = 1.0, t = 0.03;
    for (int i = 0; i < 48 && t < 10.0; i++) {
        float d = map(p + t * toLight).x;
        lit = min(lit, 12.0 * d / t);
        if (lit < 0.005) break;
        t += clamp(d, 0.02, 0.5);
    }
    return clamp(lit, 0.0, 1.0);
}

float occlusion(vec3 p, vec3 normal) {
    float sum = 0.0;
    for (int i = 1; i <= 5; i++) {
        float reach = 0.06 * float(i);
        sum += (reach - map(p + reach * normal).x) / float(i);
    }
    return clamp(1.0 - 3.0 * sum, 0.0, 1.0);
}

vec3 sky(vec3 ray) {
    float clouds = smoothstep(0.45, 0.8, fbm(vec3(2.0 * ray.xz / (abs(ray.y) + 0.2), time)));
    return mix(vec3(0.45, 0.62, 0.9) - 0.4 * ray.y, vec3(1.0), clouds);
}

void main() {
    vec2 uv = (2.0 * gl_FragCoord.xy - resolution) / resolution.y;
    vec3 origin = vec3(1.0, 2.4, 4.5), ahead = normalize(vec3(0.0, 0.9, 0.0) - origin);
    vec3 right = normalize(cross(ahead, vec3(0.0, 1.0, 0.0))), sun = normalize(vec3(0.6, 0.7, 0.4));
    vec3 ray = normalize(uv.x * right + uv.y * cross(right, ahead) + 2.0 * ahead);
    vec3 color = vec3(0.0), share = vec3(1.0);
    for (int bounce = 0; bounce < 2; bounce++) {
        vec2 hit = march(origin, ray);
        if (hit.y == 0.0) {
            color += share * sky(ray);
            break;
        }
        vec3 p = origin + hit.x * ray, normal = normalAt(p);
        vec3 albedo = (0.35 + 0.25 * sin(hit.y * vec3(1.3, 2.1, 2.9))) * (0.5 + fbm(4.0 * p));
        float lit = max(dot(normal, sun), 0.0) * shadow(p, sun);
        vec3 light = albedo * (lit * vec3(1.5, 1.3, 1.0) + occlusion(p, normal) * vec3(0.2, 0.25, 0.35));
        light += lit * pow(max(dot(normal, normalize(sun - ray)), 0.0), 48.0);
        color += share * mix(vec3(0.5, 0.65, 0.9), light, exp(-0.002 * hit.x * hit.x));
        share *= 0.1 + 0.5 * pow(clamp(1.0 + dot(normal, ray), 0.0, 1.0), 5.0);
        origin = p + 0.01 * normal;
        ray = reflect(ray, normal);
    }
    fragColor = vec4(pow(color, vec3(0.4545)), 1.0);
}
