// Draws egui's shapes in place of bevy_egui's shader, which converts premultiplied colours to linear light as if they
// were opaque, and so darkens every smoothed edge and everything translucent.

struct Placement {
    scale: vec2<f32>,
    translation: vec2<f32>,
}

@group(0) @binding(0) var<uniform> placement: Placement;
@group(1) @binding(0) var picture: texture_2d<f32>;
@group(1) @binding(1) var picture_sampler: sampler;

struct Corner {
    @builtin(position) clip: vec4<f32>,
    @location(0) colour: vec4<f32>,
    @location(1) uv: vec2<f32>,
}

fn to_linear(premultiplied: vec4<f32>) -> vec4<f32> {
    let weight = max(max(premultiplied.a, 1e-6), max(premultiplied.r, max(premultiplied.g, premultiplied.b)));
    let srgb = premultiplied.rgb / weight;
    let linear = select(pow((srgb + 0.055) / 1.055, vec3(2.4)), srgb / 12.92, srgb < vec3(0.04045));
    return vec4(linear * weight, premultiplied.a);
}

@vertex
fn vs_main(@location(0) place: vec2<f32>, @location(1) uv: vec2<f32>, @location(2) colour: vec4<f32>) -> Corner {
    return Corner(vec4(place * placement.scale + placement.translation, 0.0, 1.0), to_linear(colour), uv);
}

@fragment
fn fs_main(corner: Corner) -> @location(0) vec4<f32> {
    // The sampler took a premultiplied texel to linear light. Dividing by the opacity on the same curve, here a cheap
    // cubic, undoes that.
    let texel = textureSample(picture, picture_sampler, corner.uv);
    let linear_opacity = texel.a * texel.a * (0.7 + 0.3 * texel.a);
    return corner.colour * vec4(min(texel.rgb / max(linear_opacity, 1e-6), vec3(1.0)), 1.0) * texel.a;
}
