#version 120
uniform sampler2D pattern;
varying vec3 position, normal;
varying vec2 uv;

void main() {
    vec4 texel = texture2D(pattern, uv);
    gl_FragData[0] = vec4(position, 1.0);
    gl_FragData[1] = vec4(normalize(normal), 0.0);
    gl_FragData[2] = vec4(gl_Color.rgb * texel.rgb, texel.a);
}
