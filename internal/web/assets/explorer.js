/* Generated from ui/. Third-party licences: /assets/licences.txt */
"use strict";(()=>{var Rt,M,De,un,tt,Me,ve,Ae,Yt,Dt,gt,we,te,Zt,Xt,ke,wt={},kt=[],sn=/acit|ex(?:s|g|n|p|$)|rph|grid|ows|mnc|ntw|ine[ch]|zoo|^ord|itera/i,Qt=Array.isArray;function z(t,e){for(var r in e)t[r]=e[r];return t}function ee(t){t&&t.parentNode&&t.parentNode.removeChild(t)}function pn(t,e,r){var a,i,o,s={};for(o in e)o=="key"?a=e[o]:o=="ref"?i=e[o]:s[o]=e[o];if(arguments.length>2&&(s.children=arguments.length>3?Rt.call(arguments,2):r),typeof t=="function"&&t.defaultProps!=null)for(o in t.defaultProps)s[o]===void 0&&(s[o]=t.defaultProps[o]);return vt(t,s,a,i,null)}function vt(t,e,r,a,i){var o={type:t,props:e,key:r,ref:a,__k:null,__:null,__b:0,__e:null,__c:null,constructor:void 0,__v:i??++De,__i:-1,__u:0};return i==null&&M.vnode!=null&&M.vnode(o),o}function C(t){return t.children}function At(t,e){this.props=t,this.context=e}function at(t,e){if(e==null)return t.__?at(t.__,t.__i+1):null;for(var r;e<t.__k.length;e++)if((r=t.__k[e])!=null&&r.__e!=null)return r.__e;return typeof t.type=="function"?at(t):null}function cn(t){if(t.__P&&t.__d){var e=t.__v,r=e.__e,a=[],i=[],o=z({},e);o.__v=e.__v+1,M.vnode&&M.vnode(o),re(t.__P,o,e,t.__n,t.__P.namespaceURI,32&e.__u?[r]:null,a,r??at(e),!!(32&e.__u),i),o.__v=e.__v,o.__.__k[o.__i]=o,Oe(a,o,i),e.__e=e.__=null,o.__e!=r&&Ee(o)}}function Ee(t){if((t=t.__)!=null&&t.__c!=null)return t.__e=t.__c.base=null,t.__k.some(function(e){if(e!=null&&e.__e!=null)return t.__e=t.__c.base=e.__e}),Ee(t)}function Jt(t){(!t.__d&&(t.__d=!0)&&tt.push(t)&&!Et.__r++||Me!=M.debounceRendering)&&((Me=M.debounceRendering)||ve)(Et)}function Et(){try{for(var t,e=1;tt.length;)tt.length>e&&tt.sort(Ae),t=tt.shift(),e=tt.length,cn(t)}finally{tt.length=Et.__r=0}}function Re(t,e,r,a,i,o,s,p,l,u,d){var y,c,m,g,b,S,_=a&&a.__k||kt,f=e.length;for(l=ln(r,e,_,l,f),y=0;y<f;y++)(m=r.__k[y])!=null&&(c=m.__i!=-1&&_[m.__i]||wt,m.__i=y,S=re(t,m,c,i,o,s,p,l,u,d),g=m.__e,m.ref&&c.ref!=m.ref&&(c.ref&&ne(c.ref,null,m),d.push(m.ref,m.__c||g,m)),b==null&&g!=null&&(b=g),4&m.__u?(l=Qe(m,l,t),c.__e&&(c.__e=null)):typeof m.type=="function"&&S!==void 0?l=S:g&&(l=g.nextSibling),m.__u&=-7);return r.__e=b,l}function ln(t,e,r,a,i){var o,s,p,l,u,d=r.length,y=d,c=0;for(t.__k=new Array(i),o=0;o<i;o++)(s=e[o])!=null&&typeof s!="boolean"&&typeof s!="function"?(typeof s=="string"||typeof s=="number"||typeof s=="bigint"||s.constructor==String?s=t.__k[o]=vt(null,s,null,null,null):Qt(s)?s=t.__k[o]=vt(C,{children:s},null,null,null):s.constructor===void 0&&s.__b>0?s=t.__k[o]=vt(s.type,s.props,s.key,s.ref?s.ref:null,s.__v):t.__k[o]=s,l=o+c,s.__=t,s.__b=t.__b+1,p=null,(u=s.__i=dn(s,r,l,y))!=-1&&(y--,(p=r[u])&&(p.__u|=2)),p==null||p.__v==null?(u==-1&&(i>d?c--:i<d&&c++),typeof s.type!="function"&&(s.__u|=4)):u!=l&&(u==l-1?c--:u==l+1?c++:(u>l?c--:c++,s.__u|=4))):t.__k[o]=null;if(y)for(o=0;o<d;o++)(p=r[o])!=null&&(2&p.__u)==0&&(p.__e==a&&(a=at(p)),Ne(p,p));return a}function Qe(t,e,r){var a,i;if(typeof t.type=="function"){for(a=t.__k,i=0;a&&i<a.length;i++)a[i]&&(a[i].__=t,e=Qe(a[i],e,r));return e}t.__e!=e&&(e&&t.type&&!e.parentNode&&(e=at(t)),e=r.insertBefore(t.__e,e||null));do e=e&&e.nextSibling;while(e!=null&&e.nodeType==8);return e}function dn(t,e,r,a){var i,o,s,p=t.key,l=t.type,u=e[r],d=u!=null&&(2&u.__u)==0;if(u===null&&p==null||d&&p==u.key&&l==u.type)return r;if(a>(d?1:0)){for(i=r-1,o=r+1;i>=0||o<e.length;)if((u=e[s=i>=0?i--:o++])!=null&&(2&u.__u)==0&&p==u.key&&l==u.type)return s}return-1}function Te(t,e,r){e[0]=="-"?t.setProperty(e,r??""):t[e]=r==null?"":typeof r!="number"||sn.test(e)?r:r+"px"}function Pt(t,e,r,a,i){var o,s;t:if(e=="style")if(typeof r=="string")t.style.cssText=r;else{if(typeof a=="string"&&(t.style.cssText=a=""),a)for(e in a)r&&e in r||Te(t.style,e,"");if(r)for(e in r)a&&r[e]==a[e]||Te(t.style,e,r[e])}else if(e[0]=="o"&&e[1]=="n")o=e!=(e=e.replace(we,"$1")),s=e.toLowerCase(),e=s in t||e=="onFocusOut"||e=="onFocusIn"?s.slice(2):e.slice(2),t.l||(t.l={}),t.l[e+o]=r,r?a?r[gt]=a[gt]:(r[gt]=te,t.addEventListener(e,o?Xt:Zt,o)):t.removeEventListener(e,o?Xt:Zt,o);else{if(i=="http://www.w3.org/2000/svg")e=e.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(e!="width"&&e!="height"&&e!="href"&&e!="list"&&e!="form"&&e!="tabIndex"&&e!="download"&&e!="rowSpan"&&e!="colSpan"&&e!="role"&&e!="popover"&&e in t)try{t[e]=r??"";break t}catch{}typeof r=="function"||(r==null||r===!1&&e[4]!="-"?t.removeAttribute(e):t.setAttribute(e,e=="popover"&&r==1?"":r))}}function Pe(t){return function(e){if(this.l){var r=this.l[e.type+t];if(e[Dt]==null)e[Dt]=te++;else if(e[Dt]<r[gt])return;return r(M.event?M.event(e):e)}}}function re(t,e,r,a,i,o,s,p,l,u){var d,y,c,m,g,b,S,_,f,x,nt,v,U,ft,B,ct,K=e.type;if(e.constructor!==void 0)return null;128&r.__u&&(l=!!(32&r.__u),o=[p=e.__e=r.__e]),(d=M.__b)&&d(e);t:if(typeof K=="function"){y=s.length;try{if(f=e.props,x=K.prototype&&K.prototype.render,nt=(d=K.contextType)&&a[d.__c],v=d?nt?nt.props.value:d.__:a,r.__c?_=(c=e.__c=r.__c).__=c.__E:(x?e.__c=c=new K(f,v):(e.__c=c=new At(f,v),c.constructor=K,c.render=yn),nt&&nt.sub(c),c.state||(c.state={}),c.__n=a,m=c.__d=!0,c.__h=[],c._sb=[]),x&&c.__s==null&&(c.__s=c.state),x&&K.getDerivedStateFromProps!=null&&(c.__s==c.state&&(c.__s=z({},c.__s)),z(c.__s,K.getDerivedStateFromProps(f,c.__s))),g=c.props,b=c.state,c.__v=e,m)x&&K.getDerivedStateFromProps==null&&c.componentWillMount!=null&&c.componentWillMount(),x&&c.componentDidMount!=null&&c.__h.push(c.componentDidMount);else{if(x&&K.getDerivedStateFromProps==null&&f!==g&&c.componentWillReceiveProps!=null&&c.componentWillReceiveProps(f,v),e.__v==r.__v||!c.__e&&c.shouldComponentUpdate!=null&&c.shouldComponentUpdate(f,c.__s,v)===!1){e.__v!=r.__v&&(c.props=f,c.state=c.__s,c.__d=!1),e.__e=r.__e,e.__k=r.__k,e.__k.some(function(j){j&&(j.__=e)}),kt.push.apply(c.__h,c._sb),c._sb=[],c.__h.length&&s.push(c),p=at(r);break t}c.componentWillUpdate!=null&&c.componentWillUpdate(f,c.__s,v),x&&c.componentDidUpdate!=null&&c.__h.push(function(){c.componentDidUpdate(g,b,S)})}if(c.context=v,c.props=f,c.__P=t,c.__e=!1,U=M.__r,ft=0,x)c.state=c.__s,c.__d=!1,U&&U(e),d=c.render(c.props,c.state,c.context),kt.push.apply(c.__h,c._sb),c._sb=[];else do c.__d=!1,U&&U(e),d=c.render(c.props,c.state,c.context),c.state=c.__s;while(c.__d&&++ft<25);c.state=c.__s,c.getChildContext!=null&&(a=z(z({},a),c.getChildContext())),x&&!m&&c.getSnapshotBeforeUpdate!=null&&(S=c.getSnapshotBeforeUpdate(g,b)),B=d!=null&&d.type===C&&d.key==null?Le(d.props.children):d,p=Re(t,Qt(B)?B:[B],e,r,a,i,o,s,p,l,u),c.base=e.__e,e.__u&=-161,c.__h.length&&s.push(c),_&&(c.__E=c.__=null)}catch(j){if(s.length=y,e.__v=null,l||o!=null){if(j.then){for(e.__u|=l?160:128;p&&p.nodeType==8&&p.nextSibling;)p=p.nextSibling;o!=null&&(o[o.indexOf(p)]=null),e.__e=p}else if(o!=null)for(ct=o.length;ct--;)ee(o[ct])}else e.__e=r.__e;e.__k==null&&(e.__k=r.__k||[]),j.then||Fe(e),M.__e(j,e,r)}}else o==null&&e.__v==r.__v?(e.__k=r.__k,e.__e=r.__e):p=e.__e=mn(r.__e,e,r,a,i,o,s,l,u);return(d=M.diffed)&&d(e),128&e.__u?void 0:p}function Fe(t){t&&(t.__c&&(t.__c.__e=!0),t.__k&&t.__k.some(Fe))}function Oe(t,e,r){for(var a=0;a<r.length;a++)ne(r[a],r[++a],r[++a]);M.__c&&M.__c(e,t),t.some(function(i){try{t=i.__h,i.__h=[],t.some(function(o){o.call(i)})}catch(o){M.__e(o,i.__v)}})}function Le(t){return typeof t!="object"||t==null||t.__b>0?t:Qt(t)?t.map(Le):t.constructor!==void 0?null:z({},t)}function mn(t,e,r,a,i,o,s,p,l){var u,d,y,c,m,g,b,S=r.props||wt,_=e.props,f=e.type;if(f=="svg"?i="http://www.w3.org/2000/svg":f=="math"?i="http://www.w3.org/1998/Math/MathML":i||(i="http://www.w3.org/1999/xhtml"),o!=null){for(u=0;u<o.length;u++)if((m=o[u])&&"setAttribute"in m==!!f&&(f?m.localName==f:m.nodeType==3)){t=m,o[u]=null;break}}if(t==null){if(f==null)return document.createTextNode(_);t=document.createElementNS(i,f,_.is&&_),p&&(M.__m&&M.__m(e,o),p=!1),o=null}if(f==null)S===_||p&&t.data==_||(t.data=_);else{if(o=f=="textarea"&&_.defaultValue!=null?null:o&&Rt.call(t.childNodes),!p&&o!=null)for(S={},u=0;u<t.attributes.length;u++)S[(m=t.attributes[u]).name]=m.value;for(u in S)m=S[u],u=="dangerouslySetInnerHTML"?y=m:u=="children"||u in _||u=="value"&&"defaultValue"in _||u=="checked"&&"defaultChecked"in _||Pt(t,u,null,m,i);for(u in _)m=_[u],u=="children"?c=m:u=="dangerouslySetInnerHTML"?d=m:u=="value"?g=m:u=="checked"?b=m:p&&typeof m!="function"||S[u]===m||Pt(t,u,m,S[u],i);if(d)p||y&&(d.__html==y.__html||d.__html==t.innerHTML)||(t.innerHTML=d.__html),e.__k=[];else if(y&&(t.innerHTML=""),Re(e.type=="template"?t.content:t,Qt(c)?c:[c],e,r,a,f=="foreignObject"?"http://www.w3.org/1999/xhtml":i,o,s,o?o[0]:r.__k&&at(r,0),p,l),o!=null)for(u=o.length;u--;)ee(o[u]);p&&f!="textarea"||(u="value",f=="progress"&&g==null?t.removeAttribute("value"):g!=null&&(g!==t[u]||f=="progress"&&!g||f=="option"&&g!=S[u])&&Pt(t,u,g,S[u],i),u="checked",b!=null&&b!=t[u]&&Pt(t,u,b,S[u],i))}return t}function ne(t,e,r){try{if(typeof t=="function"){var a=typeof t.__u=="function";a&&t.__u(),a&&e==null||(t.__u=t(e))}else t.current=e}catch(i){M.__e(i,r)}}function Ne(t,e,r){var a,i;if(M.unmount&&M.unmount(t),(a=t.ref)&&(a.current&&a.current!=t.__e||ne(a,null,e)),(a=t.__c)!=null){if(a.componentWillUnmount)try{a.componentWillUnmount()}catch(o){M.__e(o,e)}a.base=a.__P=a.__n=null}if(a=t.__k)for(i=0;i<a.length;i++)a[i]&&Ne(a[i],e,r||typeof t.type!="function");r||ee(t.__e),t.__c=t.__=t.__e=void 0}function yn(t,e,r){return this.constructor(t,r)}function Be(t,e,r){var a,i,o,s;e==document&&(e=document.documentElement),M.__&&M.__(t,e),i=(a=typeof r=="function")?null:r&&r.__k||e.__k,o=[],s=[],re(e,t=(!a&&r||e).__k=pn(C,null,[t]),i||wt,wt,e.namespaceURI,!a&&r?[r]:i?null:e.firstChild?Rt.call(e.childNodes):null,o,!a&&r?r:i?i.__e:e.firstChild,a,s),Oe(o,t,s),t.props.children=null}function qe(t){function e(r){var a,i;return this.getChildContext||(a=new Set,(i={})[e.__c]=this,this.getChildContext=function(){return i},this.componentWillUnmount=function(){a=null},this.shouldComponentUpdate=function(o){this.props.value!=o.value&&a.forEach(function(s){s.__e=!0,Jt(s)})},this.sub=function(o){a.add(o);var s=o.componentWillUnmount;o.componentWillUnmount=function(){a&&a.delete(o),s&&s.call(o)}}),r.children}return e.__c="__cC"+ke++,e.__=t,e.Provider=e.__l=(e.Consumer=function(r,a){return r.children(a)}).contextType=e,e}Rt=kt.slice,M={__e:function(t,e,r,a){for(var i,o,s;e=e.__;)if((i=e.__c)&&!i.__)try{if((o=i.constructor)&&o.getDerivedStateFromError!=null&&(i.setState(o.getDerivedStateFromError(t)),s=i.__d),i.componentDidCatch!=null&&(i.componentDidCatch(t,a||{}),s=i.__d),s)return i.__E=i}catch(p){t=p}throw t}},De=0,un=function(t){return t!=null&&t.constructor===void 0},At.prototype.setState=function(t,e){var r;r=this.__s!=null&&this.__s!=this.state?this.__s:this.__s=z({},this.state),typeof t=="function"&&(t=t(z({},r),this.props)),t&&z(r,t),t!=null&&this.__v&&(e&&this._sb.push(e),Jt(this))},At.prototype.forceUpdate=function(t){this.__v&&(this.__e=!0,t&&this.__h.push(t),Jt(this))},At.prototype.render=C,tt=[],ve=typeof Promise=="function"?Promise.prototype.then.bind(Promise.resolve()):setTimeout,Ae=function(t,e){return t.__v.__b-e.__v.__b},Et.__r=0,Yt=Math.random().toString(8),Dt="__d"+Yt,gt="__a"+Yt,we=/(PointerCapture)$|Capture$/i,te=0,Zt=Pe(!1),Xt=Pe(!0),ke=0;var ot,w,ae,$e,Ot=0,ze=[],R=M,Ue=R.__b,Ve=R.__r,Ge=R.diffed,He=R.__c,Ke=R.unmount,We=R.__;function bt(t,e){R.__h&&R.__h(w,t,Ot||e),Ot=0;var r=w.__H||(w.__H={__:[],__h:[]});return t>=r.__.length&&r.__.push({}),r.__[t]}function T(t){return Ot=1,fn(Xe,t)}function fn(t,e,r){var a=bt(ot++,2);if(a.t=t,!a.__c&&(a.__=[r?r(e):Xe(void 0,e),function(p){var l=a.__N?a.__N[0]:a.__[0],u=a.t(l,p);l!==u&&(a.__N=[u,a.__[1]],a.__c.setState({}))}],a.__c=w,!w.__f)){var i=function(p,l,u){if(!a.__c.__H)return!0;var d=!1,y=a.__c.props!==p;if(a.__c.__H.__.some(function(m){if(m.__N){d=!0;var g=m.__[0];m.__=m.__N,m.__N=void 0,g!==m.__[0]&&(y=!0)}}),o){var c=o.call(this,p,l,u);return d?c||y:c}return!d||y};w.__f=!0;var o=w.shouldComponentUpdate,s=w.componentWillUpdate;w.componentWillUpdate=function(p,l,u){if(this.__e){var d=o;o=void 0,i(p,l,u),o=d}s&&s.call(this,p,l,u)},w.shouldComponentUpdate=i}return a.__N||a.__}function Ye(t,e){var r=bt(ot++,3);!R.__s&&ie(r.__H,e)&&(r.__=t,r.u=e,w.__H.__h.push(r))}function N(t,e){var r=bt(ot++,4);!R.__s&&ie(r.__H,e)&&(r.__=t,r.u=e,w.__h.push(r))}function lt(t){return Ot=5,gn(function(){return{current:t}},[])}function gn(t,e){var r=bt(ot++,7);return ie(r.__H,e)&&(r.__=t(),r.__H=e,r.__h=t),r.__}function Ze(t){var e=w.context[t.__c],r=bt(ot++,9);return r.c=t,e?(r.__==null&&(r.__=!0,e.sub(w)),e.props.value):t.__}function bn(){for(var t;t=ze.shift();){var e=t.__H;if(t.__P&&e)try{e.__h.some(Ft),e.__h.some(oe),e.__h=[]}catch(r){e.__h=[],R.__e(r,t.__v)}}}R.__b=function(t){w=null,Ue&&Ue(t)},R.__=function(t,e){t&&e.__k&&e.__k.__m&&(t.__m=e.__k.__m),We&&We(t,e)},R.__r=function(t){Ve&&Ve(t),ot=0;var e=(w=t.__c).__H;e&&(ae===w?(e.__h=[],w.__h=[],e.__.some(function(r){r.__N&&(r.__=r.__N),r.u=r.__N=void 0})):(e.__h.some(Ft),e.__h.some(oe),e.__h=[],ot=0)),ae=w},R.diffed=function(t){Ge&&Ge(t);var e=t.__c;e&&e.__H&&(e.__H.__h.length&&(ze.push(e)!==1&&$e===R.requestAnimationFrame||(($e=R.requestAnimationFrame)||Sn)(bn)),e.__H.__.some(function(r){r.u&&(r.__H=r.u,r.u=void 0)})),ae=w=null},R.__c=function(t,e){e.some(function(r){try{r.__h.some(Ft),r.__h=r.__h.filter(function(a){return!a.__||oe(a)})}catch(a){e.some(function(i){i.__h&&(i.__h=[])}),e=[],R.__e(a,r.__v)}}),He&&He(t,e)},R.unmount=function(t){Ke&&Ke(t);var e,r=t.__c;r&&r.__H&&(r.__H.__.some(function(a){try{Ft(a)}catch(i){e=i}}),r.__H=void 0,e&&R.__e(e,r.__v))};var je=typeof requestAnimationFrame=="function";function Sn(t){var e,r=function(){clearTimeout(a),je&&cancelAnimationFrame(e),setTimeout(t)},a=setTimeout(r,35);je&&(e=requestAnimationFrame(r))}function Ft(t){var e=w,r=t.__c;typeof r=="function"&&(t.__c=void 0,r()),w=e}function oe(t){var e=w;t.__c=t.__(),w=e}function ie(t,e){return!t||t.length!==e.length||e.some(function(r,a){return r!==t[a]})}function Xe(t,e){return typeof e=="function"?e(t):e}var ue=new Map;function Lt(t){try{return ue.get(t)??localStorage.getItem(t)??""}catch{return""}}function Nt(t,e){try{e?localStorage.setItem(t,e):localStorage.removeItem(t),ue.delete(t)}catch{ue.set(t,e)}}var Je="ratebook.key",tr="\\s*[!-~]*\\s*",it=()=>Lt(Je),er=t=>Nt(Je,t.trim());async function rr(t,e={}){let r=new Headers({"Content-Type":"application/json",Accept:"application/json"});it()&&r.set("Authorization",`Bearer ${it()}`);for(let[o,s]of Object.entries(e.headers??{}))r.set(o,s);let a={method:"POST",headers:r,body:JSON.stringify(t),signal:e.signal},i=await fetch("/graphql",a).catch(()=>{throw new Error("The server cannot be reached. Check that it is running, and your connection.")});return i.json().catch(()=>{throw new Error(`The server answered with HTTP status ${i.status}, and not in GraphQL.`)})}var Y=class t extends Error{constructor(r){super(r.map(a=>a.message).join(`
`));this.problems=r}problems;static of(r){return r instanceof t?r:new t([{message:r instanceof Error?r.message:String(r)}])}has(r){return this.problems.some(a=>a.extensions?.code===r)}};function dt(t){let[,e,r]=t.extensions?.field??[];return e==="lines"&&typeof r=="number"?r:void 0}var Bt=new EventTarget;async function P(t,e,r){let a={query:t.toString(),variables:e},{data:i,errors:o}=await rr(a,{signal:r});if(i&&!o?.length)return i;let s=new Y(o??[{message:"The server's answer was empty."}]);throw s.has("UNAUTHENTICATED")&&!r?.aborted&&Bt.dispatchEvent(new Event("refused")),s}var In=120;function k(t,e){let[r,a]=T(0),[i,o]=T({}),s=JSON.stringify([t,r]);Ye(()=>{let l=new AbortController,{signal:u}=l,y=setTimeout(async()=>{let c=await e(u).then(m=>({data:m}),m=>({failure:Y.of(m)}));u.aborted||o({asked:s,...c})},i.asked===void 0?0:In);return()=>{clearTimeout(y),l.abort()}},[s]);let p=()=>a(l=>l+1);return{data:i.data,failure:i.failure,pending:i.asked!==s,retry:p}}var L=class extends String{__apiType;value;__meta__;constructor(e,r){super(e),this.value=e,this.__meta__=r}toString(){return this.value}},ma=new L(`
    fragment Listed on Product {
  id
  name
  sku
  productGroup {
    name
  }
}
    `,{fragmentName:"Listed"}),ya=new L(`
    fragment Explained on ItemPrice {
  item {
    name
  }
  from
  till
  quantity
  chargeLabel
  priceEachInCents
  priceInCents
  explanation {
    description
    amountInCents
  }
  skippedRules {
    name
    description
  }
  chargedTime {
    from
    till
  }
  priceRuleValues {
    price {
      name
      value
      priceInCents
      adjustments {
        from
        till
        priceInCents
      }
    }
  }
}
    `,{fragmentName:"Explained"}),fa=new L(`
    fragment Saved on Quote {
  id
  number
  status
  customerName
  createdAt
  documentPath
  calculation {
    currency
    totalInCents
  }
}
    `,{fragmentName:"Saved"}),nr=new L(`
    query Catalog {
  role
  settings {
    currency
    currencyDecimals
    timeZone
    locale
    taxMode
  }
}
    `),ar=new L(`
    query Search($text: String!) {
  byName: products(
    filter: {name: {match: $text}}
    sort: [{field: NAME}]
    page: {size: 50}
  ) {
    totalCount
    nodes {
      ...Listed
    }
  }
  bySku: products(
    filter: {sku: {match: $text}}
    sort: [{field: NAME}]
    page: {size: 50}
  ) {
    totalCount
    nodes {
      ...Listed
    }
  }
  bundles(filter: {name: {match: $text}}, sort: [{field: NAME}], page: {size: 20}) {
    totalCount
    nodes {
      id
      name
    }
  }
}
    fragment Listed on Product {
  id
  name
  sku
  productGroup {
    name
  }
}`),or=new L(`
    query Item($id: ID!) {
  product(id: $id) {
    id
    name
    sku
    basePriceInCents
    quantityPrices {
      startQty
    }
    productGroup {
      name
      productType
      priceType
      pricePeriod
      priceStructure {
        name
        priceTiles {
          name
          length
        }
      }
      optionGroups {
        id
        name
        minChoices
        maxChoices
        options {
          id
          name
        }
      }
    }
  }
  bundle(id: $id) {
    id
    name
    bundleItems {
      id
    }
  }
}
    `),ir=new L(`
    query ItemPrice($id: ID!, $from: DateTime, $till: DateTime) {
  itemPrices(itemIds: [$id], from: $from, till: $till) {
    nodes {
      ...Explained
    }
  }
}
    fragment Explained on ItemPrice {
  item {
    name
  }
  from
  till
  quantity
  chargeLabel
  priceEachInCents
  priceInCents
  explanation {
    description
    amountInCents
  }
  skippedRules {
    name
    description
  }
  chargedTime {
    from
    till
  }
  priceRuleValues {
    price {
      name
      value
      priceInCents
      adjustments {
        from
        till
        priceInCents
      }
    }
  }
}`),ur=new L(`
    query BundleParts($id: ID!, $from: DateTime, $till: DateTime) {
  bundleBreakdown(bundleId: $id, from: $from, till: $till) {
    items {
      ...Explained
    }
  }
}
    fragment Explained on ItemPrice {
  item {
    name
  }
  from
  till
  quantity
  chargeLabel
  priceEachInCents
  priceInCents
  explanation {
    description
    amountInCents
  }
  skippedRules {
    name
    description
  }
  chargedTime {
    from
    till
  }
  priceRuleValues {
    price {
      name
      value
      priceInCents
      adjustments {
        from
        till
        priceInCents
      }
    }
  }
}`),sr=new L(`
    query ConfiguredPrice($id: ID!, $quantity: Int!, $optionIds: [ID!], $from: DateTime, $till: DateTime) {
  configuredPrice(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    from: $from
    till: $till
  ) {
    basePriceInCents
    priceInCents
    options {
      name
      priceInCents
    }
  }
}
    `),qt=new L(`
    query Offers($id: ID!, $quantity: Int, $optionIds: [ID!], $from: DateTime, $till: DateTime) {
  configurator(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    from: $from
    till: $till
  ) {
    runSizes {
      quantity
      endQuantity
      priceInCents
      reason
    }
    optionGroups {
      options {
        option {
          id
        }
        available
        priceInCents
      }
    }
  }
}
    `),pr=new L(`
    query PriceByLength($id: ID!, $lengths: [Int!]!, $from: DateTime) {
  priceByLength(itemId: $id, lengths: $lengths, from: $from) {
    priceEachInCents
  }
}
    `),cr=new L(`
    query PriceCalendar($id: ID!, $firstFrom: DateTime!, $days: Int!, $length: Int!) {
  priceCalendar(itemId: $id, firstFrom: $firstFrom, days: $days, length: $length) {
    priceEachInCents
  }
}
    `),lr=new L(`
    query Findings {
  catalogFindings {
    kind
    subjectId
    subjectName
    description
    itemId
    chargeLengths
    quantities
    from
    till
  }
}
    `),$t=new L(`
    query CalculateQuote($input: QuoteInput!) {
  calculateQuote(input: $input) {
    taxMode
    subtotalInCents
    discountInCents
    couponCode
    couponInCents
    netInCents
    totalInCents
    depositInCents
    payableInCents
    taxValues {
      name
      percentage
      taxInCents
    }
    lines {
      name
      quantity
      chargeLabel
      priceInCents
      options {
        name
        priceInCents
      }
      children {
        name
        quantity
      }
    }
  }
}
    `),dr=new L(`
    query SavedQuotes {
  quotes(page: {size: 10}) {
    nodes {
      ...Saved
    }
  }
}
    fragment Saved on Quote {
  id
  number
  status
  customerName
  createdAt
  documentPath
  calculation {
    currency
    totalInCents
  }
}`),mr=new L(`
    query SavedQuote($id: ID!) {
  quote(id: $id) {
    ...Saved
  }
}
    fragment Saved on Quote {
  id
  number
  status
  customerName
  createdAt
  documentPath
  calculation {
    currency
    totalInCents
  }
}`),yr=new L(`
    mutation SaveQuote($input: QuoteInput!, $idempotencyKey: String!) {
  createQuote(input: $input, idempotencyKey: $idempotencyKey) {
    id
  }
}
    `);function F(t){return Date.parse(`${t.slice(0,19)}Z`)/1e3}function Z(t){return new Date(t*1e3).toISOString().slice(0,t%60===0?16:19)}function se(t){return/^[12]\d{3}-\d\d-\d\dT\d\d:\d\d(:\d\d)?$/.test(t)&&!Number.isNaN(F(t))}var fr=t=>Math.floor(t/86400)*86400,St=t=>(new Date(t*1e3).getUTCDay()+6)%7;function gr(t){let e=new Intl.DateTimeFormat("en-US",{timeZone:t}).formatToParts(new Date),r=a=>Number(e.find(i=>i.type===a)?.value);return Date.UTC(r("year"),r("month")-1,r("day"))/1e3}var It=(t,e)=>`${t} ${e}${t===1?"":"s"}`;function X(t){return[[Math.floor(t/86400),"day"],[Math.floor(t%86400/3600),"hour"],[Math.floor(t%3600/60),"minute"],[t%60,"second"]].filter(([a])=>a>0).map(([a,i])=>It(a,i)).join(" ")||"0 days"}var pe=2;function ht(t,e){return`${BigInt(t)}e-${e}`}function _t(t,e){return(2n*(BigInt(t)*10n**BigInt(pe))+BigInt(e))/(2n*BigInt(e))}function br({locale:t,currency:e,currencyDecimals:r}){let a=c=>{let m={minimumFractionDigits:r,maximumFractionDigits:r};return new Intl.NumberFormat(t,{style:"currency",currency:e,...m,...c})},i=a({}),o=a({signDisplay:"exceptZero"}),s=a({maximumFractionDigits:r+pe}),p=a({trailingZeroDisplay:"stripIfInteger"}),l=new Intl.NumberFormat(t,{maximumFractionDigits:6}),u=c=>{let m=new Intl.DateTimeFormat(t,{...c,timeZone:"UTC",calendar:"gregory"});return g=>m.format(1e3*(typeof g=="string"?F(g):g))},d={weekday:"short",day:"numeric",month:"short"},y={hour:"2-digit",minute:"2-digit"};return{money:c=>i.format(ht(c,r)),moneyIn:(c,m)=>a({currency:c}).format(ht(m,r)),signedMoney:c=>o.format(ht(c,r)),shortMoney:c=>p.format(ht(c,r)),fineMoney:c=>s.format(ht(c,r+pe)),number:c=>l.format(c),date:u({...d,year:"numeric"}),dateTime:u({...d,...y}),fullDateTime:u({...d,year:"numeric",...y}),dayOfMonth:u({day:"numeric",month:"short"}),dayOfWeek:u({weekday:"short",day:"numeric"}),weekdayLetter:u({weekday:"narrow"}),month:u({month:"long"}),clock:u(y)}}async function Sr(t){let{settings:e,role:r}=await P(nr,{},t);return{...e,role:r,staff:r!=="STOREFRONT",format:br(e)}}var ce=qe(void 0),h=()=>Ze(ce);var hn=0;function n(t,e,r,a,i,o){e||(e={});var s,p,l=e;if("ref"in l)for(p in l={},e)p=="ref"?s=e[p]:l[p]=e[p];var u={type:t,props:l,key:r,ref:s,__k:null,__:null,__b:0,__e:null,__c:null,constructor:void 0,__v:--hn,__i:-1,__u:0,__source:i,__self:o};if(typeof t=="function"&&(s=t.defaultProps))for(p in s)l[p]===void 0&&(l[p]=s[p]);return M.vnode&&M.vnode(u),u}function Q({answer:t,children:e}){let{data:r,failure:a,pending:i,retry:o}=t;return n("div",{class:"answer","aria-busy":i,children:[a&&n(le,{failure:a,onRetry:o}),r!==void 0&&e(r),!a&&r===void 0&&n("div",{class:"loading",role:"status","aria-label":"Loading"})]})}function le({failure:t,onRetry:e}){let r=t.problems.some(({extensions:i})=>[void 0,"INTERNAL","LIMIT_EXCEEDED"].includes(i?.code)),a=new Set(t.problems.map(i=>xt(i.message)));return n(ut,{children:[[...a].map(i=>n("p",{children:i})),r&&e&&n("button",{class:"button",onClick:e,children:"Try again"})]})}var xt=t=>t.charAt(0).toUpperCase()+t.slice(1);function ut({children:t}){return n("div",{class:"alert",role:"alert",children:t})}function q({title:t,children:e}){return n("div",{class:"empty",children:[n("strong",{children:t}),n("p",{children:e})]})}function O({title:t,aside:e,children:r}){return n("section",{class:"card","aria-label":t,children:[n("header",{children:[n("h2",{children:t}),e]}),r]})}function et({title:t,children:e}){let r=lt(null);return N(()=>{document.title=`${t} \xB7 Ratebook`,scrollTo(0,0),r.current?.focus({preventScroll:!0})},[t]),n("header",{class:"heading",children:[n("h1",{ref:r,tabIndex:-1,children:t}),n("p",{children:e})]})}function H({label:t,children:e}){return n("label",{class:"field",children:[n("span",{children:t}),e]})}function mt({on:t,onChange:e,children:r}){return n("label",{class:"toggle",children:[n("input",{type:"checkbox",checked:t,onChange:a=>e(a.currentTarget.checked)}),r]})}function V({label:t,amount:e,kind:r}){return n("tr",{class:r,children:[n("th",{scope:"row",children:t}),n("td",{class:"amount",children:e})]})}var _n=["price","plot","calendar","findings","quote"],Ir=["item","from","till","quantity","options","span","rules","bare","case","year","saved"];function de(){let[t,e]=location.hash.split("?"),r=new URLSearchParams(e),a=Ir.filter(i=>r.has(i));return{view:_n.find(i=>t===`#/${i}`)??"price",params:Object.fromEntries(a.map(i=>[i,r.get(i)]))}}function D(t,e={}){let r=Ir.flatMap(i=>e[i]===void 0?[]:[[i,e[i]]]),a=new URLSearchParams(r).toString().replaceAll("%3A",":").replaceAll("%2C",",");return a?`#/${t}?${a}`:`#/${t}`}function $(t){let{view:e,params:r}=de();history.replaceState(null,"",D(e,{...r,...t})),dispatchEvent(new Event("hashchange"))}function hr(){let[t,e]=T(de);return N(()=>{let r=()=>e(de());return addEventListener("hashchange",r),()=>removeEventListener("hashchange",r)},[]),t}function J(t=""){return t.split(",").flatMap(e=>/^[1-9]\d{0,9}$/.test(e)?[Number(e)]:[])}var _r={LONGER_IS_CHEAPER:"Longer is cheaper",FREE_EXTRA_TIME:"Extra time is free",EMPTY_STRUCTURE:"Empty price structure",RULE_NEVER_APPLIES:"Rule never applies",CAN_BE_FREE:"Can be rented for free",RUN_SIZE_WITHOUT_PRICE:"Run size without a price",MORE_IS_CHEAPER:"More is cheaper"};function xn(t,e){switch(t.kind){case"LONGER_IS_CHEAPER":case"FREE_EXTRA_TIME":case"EMPTY_STRUCTURE":return D("plot",{item:e,case:t.chargeLengths.join()||void 0});case"MORE_IS_CHEAPER":return D("plot",{item:e,case:t.quantities.join(),bare:"1"});case"RUN_SIZE_WITHOUT_PRICE":return D("price",{item:e,quantity:t.quantities[0]?.toString(),options:t.subjectId});case"RULE_NEVER_APPLIES":case"CAN_BE_FREE":{let[r,a]=[t.from,t.till].map(i=>i?Z(F(i)):void 0);return D("price",{item:e,from:r,till:a})}}}function xr(){return n("main",{class:"page",children:[n(et,{title:"Findings",children:"Likely pricing mistakes, each with a case that shows it."}),h().staff?n(Cn,{}):n(q,{title:"Findings need a sales or admin key",children:"A storefront key reads only what customers may see."})]})}function Cn(){let t=k(null,e=>P(lr,{},e));return n(Q,{answer:t,children:({catalogFindings:e})=>e.length===0?n(q,{title:"No mistakes found",children:["Structures, rules, run sizes and options were checked for all ",Object.keys(_r).length," kinds."]}):n("ul",{class:"findings",children:e.map(r=>n("li",{class:"card",children:[n("div",{children:[n("span",{class:"badge warning",children:_r[r.kind]}),n("h2",{children:r.subjectName}),n("p",{children:r.description})]}),r.itemId?n("a",{class:"button",href:xn(r,r.itemId),children:"Show the case"}):n("span",{class:"note",children:"No product uses it yet"})]}))})})}function Ut(t){let e=[],r;for(let a=t.length-1;a>=0;a--){let i=t[a];if(!r||i.y<=r.y){r=i;continue}e[0]?.cheaper!==r&&e.unshift({after:0,first:i,last:i,dearest:i,cheaper:r});let o=e[0];o.after=t[a-1]?.x??0,o.first=i,i.y>=o.dearest.y&&(o.dearest=i)}return e}var Ct=t=>[...new Set(t)].sort((e,r)=>e-r);function Cr(t){let e=1;for(let r=0;t>5*e;r++)e=r%3===1?e/2*5:e*2;return Array.from({length:Math.max(1,Math.ceil(t/e))+1},(r,a)=>a*e)}function Vt(){let[t,e]=T(null),[r,a]=T(0);return N(()=>{if(!t)return;let i=()=>a(t.clientWidth),o=new ResizeObserver(i);return i(),o.observe(t),()=>o.disconnect()},[t]),[e,r]}var Gt=300,st={top:26,right:18,bottom:28},me=6.8;function Mt({title:t,points:e,shape:r,ticks:a,marks:i=[],flagged:o=[],start:s,xText:p,yText:l,yTickText:u}){let[d,y]=Vt(),[c,m]=T(),g=Cr(Math.max(...e.map(({y:I})=>I))),b=14+me*Math.max(...g.map(I=>u(I).length)),[S,_]=[y-st.right,Gt-st.bottom],[f,x]=[e[0].x,e.at(-1).x],nt=I=>r==="steps"?I/x:x===f?.5:.04+.92*Math.log(I/f)/Math.log(x/f),v=I=>b+nt(I)*(S-b),U=I=>_-I/g.at(-1)*(_-st.top),ft=I=>e.reduce((A,G)=>I(G)<I(A)?G:A),B=ft(({x:I})=>Math.abs(I-(c??s))),ct=I=>{let A=I.clientX-I.currentTarget.getBoundingClientRect().left;m(ft(({x:G})=>Math.abs(v(G)-A)).x)},K=I=>{let A=e.length,G={ArrowLeft:-1,ArrowDown:-1,ArrowRight:1,ArrowUp:1,PageDown:-24,PageUp:24,Home:-A,End:A}[I.key];G&&(I.preventDefault(),m(e[Math.min(Math.max(e.indexOf(B)+G,0),A-1)].x))},j=I=>{let A=0;return I.filter(({x:G,text:jt})=>{let zt=jt.length*me/2,Ce=v(G)-zt>A&&v(G)+zt<y+me;return Ce&&(A=v(G)+zt+8),Ce})},_e=r==="steps"?b:v(f),an=e.map(({x:I,y:A})=>r==="steps"?`V${U(A)}H${v(I)}`:`L${v(I)},${U(A)}`),xe=`M${_e},${U(e[0].y)}${an.join("")}`,on=r==="dots"?e:e.filter(I=>i.some(({x:A})=>A===I.x));return n("div",{children:[n("p",{class:"readout",children:[n("strong",{children:l(B.y)})," ",p(B.x)]}),n("div",{ref:d,class:"plot",style:{height:Gt},role:"slider",tabIndex:0,"aria-label":t,"aria-valuemin":f,"aria-valuemax":x,"aria-valuenow":B.x,"aria-valuetext":`${l(B.y)} ${p(B.x)}`,onPointerMove:ct,onPointerDown:ct,onKeyDown:K,children:y>b+st.right&&n("svg",{width:y,height:Gt,"aria-hidden":"true",children:[o.map(I=>{let[A,G]=r==="steps"?[I.after,I.last.x]:[I.first.x,I.cheaper.x],jt={width:Math.max(v(G)-v(A),2),height:_-st.top};return n("rect",{class:"flagged",x:v(A),y:st.top,...jt})}),g.map(I=>n(C,{children:[n("line",{class:"rule",x1:b,x2:S,y1:U(I),y2:U(I)}),n("text",{x:b-8,y:U(I)+4,"text-anchor":"end",children:u(I)})]})),j(a).map(({x:I,text:A})=>n("text",{x:v(I),y:Gt-8,"text-anchor":"middle",children:A})),i.map(({x:I})=>n("line",{class:"mark",x1:v(I),x2:v(I),y1:st.top-6,y2:_})),j(i).map(({x:I,text:A})=>n("text",{class:"mark-name",x:v(I),y:12,"text-anchor":"middle",children:A})),n("path",{class:"area",d:`${xe}V${_}H${_e}Z`}),n("path",{class:"line",d:xe}),on.map(({x:I,y:A})=>n("circle",{class:"dot",cx:v(I),cy:U(A),r:3.5})),n("line",{class:"cursor",x1:v(B.x),x2:v(B.x),y1:U(B.y),y2:_}),n("circle",{class:"cursor",cx:v(B.x),cy:U(B.y),r:5.5})]})})]})}var ye=5;function Ht({title:t,points:e,flagged:r,caseAt:a,xText:i}){let{format:o}=h(),s=({x:l,y:u})=>`${o.money(u)} for ${i(l)}`,p=e.filter(({x:l})=>a.includes(l));return n(C,{children:[p.length>0&&n("section",{class:"callout","aria-label":"The finding's case",children:[n("h3",{children:"The finding's case"}),n("p",{children:[p.map(s).join(", and "),"."]})]}),r.length>0&&n("section",{class:"callout warning","aria-label":t,children:[n("h3",{children:t}),r.slice(0,ye).map(({dearest:l,cheaper:u})=>n("p",{children:[s(l),", but only ",s(u),"."]})),r.length>ye&&n("p",{children:["The plot shades ",r.length-ye," more."]})]})]})}var Tr=3660,Mr=366,fe=new Map([[2,"2 days"],[14,"2 weeks"],[42,"6 weeks"],[120,"4 months"],[366,"1 year"]]),Pr=(t,e)=>Array.from({length:Math.floor(e/t)},(r,a)=>(a+1)*t);function Mn(t){let e=Math.ceil(1.1*Math.max(...t)/86400);return[...fe.keys()].find(r=>r>=e)??Math.min(e,Tr)}async function Tn(t,e,r,a){let i=[];for(let o=0;o<e.length;o+=Mr){let s=e.slice(o,o+Mr),{priceByLength:p}=await P(pr,{id:t,lengths:s,from:r},a);i.push(...p.map((l,u)=>({x:s[u],y:l.priceEachInCents})))}return i}function Dr({item:t,order:e,params:r}){let{format:a}=h(),i=J(r.case),o=F(e.till)-F(e.from),s=t.tiles.map(b=>b.length),p=Mn(i.length>0?i:[o,...s]),l=Math.min(J(r.span)[0]??p,Tr),u=r.rules?e.from:void 0,d=l<=14?3600:86400*Math.ceil(l/366),y=s.flatMap(b=>[b,b+3600]),c=Ct([...Pr(d,l*86400),...y,...i,o]).filter(b=>b<=l*86400),m=k([c,u],b=>Tn(t.id,c,u,b)),g=n("div",{class:"segments",role:"group","aria-label":"Longest rental shown",children:Ct([...fe.keys(),p]).map(b=>n("button",{"aria-pressed":b===l,onClick:()=>$({span:String(b)}),children:fe.get(b)??`${b} days`}))});return n(O,{title:"Price by rental length",aside:g,children:[n(mt,{on:u!==void 0,onChange:b=>$({rules:b?"1":void 0}),children:["Apply the rules, for a pickup on ",a.fullDateTime(e.from)]}),n(Q,{answer:m,children:b=>n(Pn,{item:t,points:b,caseAt:i,start:i[0]??o})}),n("p",{class:"note",children:["The price of one without options, at steps of ",X(d)," and at each tile."]})]})}function Pn({item:t,points:e,caseAt:r,start:a}){let{format:i}=h(),o=e.at(-1).x,s=Ut(e),p=[6*3600,86400,7*86400,30*86400].find(d=>o/d<=18)??365*86400,l=Pr(p,o).map(d=>({x:d,text:p<86400?`${d/3600} h`:`${d/86400} d`})),u=t.tiles.flatMap(({name:d,length:y})=>{let c=e.find(({x:m})=>m===y);return c?[{...c,text:d}]:[]});return n(C,{children:[n(Mt,{title:"Price against rental length",shape:"steps",points:e,ticks:l,flagged:s,start:a,marks:u,xText:d=>`for ${X(d)}`,yText:i.money,yTickText:i.shortMoney}),n(Ht,{title:"Longer is cheaper",points:e,flagged:s,caseAt:r,xText:X}),u.length>0&&n("table",{class:"grid","aria-label":"Tiles",children:[n("thead",{children:n("tr",{children:[n("th",{children:"Tile"}),n("th",{children:"Covers up to"}),n("th",{class:"amount",children:"Price at that length"})]})}),n("tbody",{children:u.map(({x:d,y,text:c})=>n("tr",{children:[n("th",{scope:"row",children:c}),n("td",{children:X(d)}),n("td",{class:"amount",children:i.money(y)})]}))})]})]})}var pt=1e9,Dn=4;function vr(t,e,r){let a=gr(r),i=a+((Dn-St(a)+7)%7||7)*86400+10*3600,o=e.options?.split(",");return{from:e.from??Z(i),till:e.till??Z(i+4*86400),quantity:e.quantity??String(t.firstQuantity),optionIds:t.optionGroups.flatMap(s=>vn(s,o))}}function vn(t,e){let r=t.options.map(o=>o.id),a=r.filter(o=>e?.includes(o));return a.length===0&&(e===void 0||t.maxChoices===1)?r.slice(0,t.minChoices):a}function ge(t){let[e]=t.includes(",")?[]:J(t);return e!==void 0&&e<=pt?e:void 0}function Ar(t,{from:e,till:r,optionIds:a,...i}){let o=ge(i.quantity);return o?t.dated?!se(e)||!se(r)?"Enter a date and a time for both the pickup and the return.":F(r)<=F(e)?"The return must come after the pickup.":{id:t.id,quantity:o,optionIds:a,from:e,till:r}:{id:t.id,quantity:o,optionIds:a}:"Enter a quantity: a whole number from 1 to a billion."}var An=500,wn=[2,5,10];async function wr(t,e,r,a){let i={id:t.id,optionIds:r?[]:t.optionIds},{runSizes:o}=(await P(qt,i,a)).configurator,s=o.flatMap(({quantity:y,priceInCents:c})=>c===null?[]:[{x:y,y:c}]),p=new Set(o.map(({quantity:y})=>y)),l=o.flatMap(({quantity:y,endQuantity:c})=>c??wn.map(m=>m*y)),u=Ct([...e,...l].filter(y=>!p.has(y)&&y<=pt).slice(0,An));return{points:[...s,...await kr(t,u,r,a)].sort((y,c)=>y.x-c.x),unavailable:o.filter(({priceInCents:y})=>y===null)}}async function kr(t,e,r,a){if(e.length===0)return[];let i=e.map(o=>({itemId:t.id,optionIds:t.optionIds,quantity:o}));try{let{calculateQuote:o}=await P($t,{input:{lines:i}},a);return o.lines.map(({quantity:s,priceInCents:p,options:l})=>({x:s,y:r?l.reduce((u,d)=>u-d.priceInCents,p):p}))}catch(o){let s=Y.of(o).problems.map(dt),p=e.filter((l,u)=>!s.includes(u));if(p.length===e.length)throw o;return kr(t,p,r,a)}}function Er({item:t,order:e,params:r}){let{format:a}=h(),i=J(r.case),o=r.bare!==void 0,s=k([e,i,o],l=>wr(e,[e.quantity,...i],o,l)),p=t.optionGroups.length>0&&n(mt,{on:!o,onChange:l=>$({bare:l?void 0:"1"}),children:"Include the chosen options"});return n(O,{title:"Price by quantity",aside:p,children:n(Q,{answer:s,children:({points:l,unavailable:u})=>n(C,{children:[l.length===0?n(q,{title:"No quantity has a price",children:"Choose other options, or give the product run sizes."}):n(kn,{points:l,caseAt:i,start:i[0]??e.quantity,params:r}),u.map(({quantity:d,reason:y})=>n("p",{class:"note",children:[a.number(d)," is not available: ",y]}))]})})})}function kn(t){let{points:e,caseAt:r,start:a,params:i}=t,{format:o}=h(),s=Ut(e),p=u=>`${o.number(u)} ${u===1?"piece":"pieces"}`,l={shape:"dots",start:a,ticks:e.map(({x:u})=>({x:u,text:o.number(u)}))};return n(C,{children:[n("div",{class:"plots",children:[n(Mt,{...l,title:"Total against quantity",points:e,flagged:s,xText:u=>`in all for ${p(u)}`,yText:o.money,yTickText:o.shortMoney}),n(Mt,{...l,title:"Price per piece against quantity",points:e.map(({x:u,y:d})=>({x:u,y:Number(_t(d,u))})),xText:u=>`a piece for ${p(u)}`,yText:o.fineMoney,yTickText:o.fineMoney})]}),n(Ht,{title:"More is cheaper",points:e,flagged:s,caseAt:r,xText:p}),n("table",{class:"grid","aria-label":"Run sizes",children:[n("thead",{children:n("tr",{children:[n("th",{children:"Quantity"}),n("th",{class:"amount",children:"Per piece"}),n("th",{class:"amount",children:"Total"})]})}),n("tbody",{children:e.map(({x:u,y:d})=>n("tr",{children:[n("th",{scope:"row",children:n("a",{href:D("price",{...i,quantity:String(u)}),children:o.number(u)})}),n("td",{class:"amount",children:o.fineMoney(_t(d,u))}),n("td",{class:"amount",children:o.money(d)})]}))})]})]})}var Rr=6,En={ArrowLeft:-1,ArrowRight:1,ArrowUp:-7,ArrowDown:7},Tt=(t,e)=>Date.UTC(t,e)/1e3;function Qr({order:t,params:e}){let{format:r}=h(),a=F(t.from),i=F(t.till)-a,[o]=J(e.year).filter(m=>m>=1e3&&m<3e3),s=o??Number(t.from.slice(0,4)),p=Tt(s,0)+a-fr(a),l=(Tt(s,12)-Tt(s,0))/86400,u={id:t.id,firstFrom:Z(p),days:l,length:i},d=k(u,async m=>{let{priceCalendar:g}=await P(cr,u,m);return{year:s,days:g.map((b,S)=>({pickup:p+S*86400,cents:b.priceEachInCents}))}}),y=m=>D("price",{...e,year:void 0,from:Z(m),till:Z(m+i)});return n(O,{title:"Price by pickup day",aside:n("div",{class:"stepper",children:[n("button",{class:"button","aria-label":"Previous year",onClick:()=>$({year:String(s-1)}),children:"\u2039"}),n("strong",{children:s}),n("button",{class:"button","aria-label":"Next year",onClick:()=>$({year:String(s+1)}),children:"\u203A"})]}),children:[n("p",{class:"note",children:["The price of one for ",X(i),", picked up at ",r.clock(a),". Choose a day to see why."]}),n(Q,{answer:d,children:m=>n(Qn,{...m,chosen:a,linkTo:y},m.year)})]})}function Rn(t){let e=[...new Set(t.map(({cents:a})=>a))].sort((a,i)=>a-i),r=Math.min(Rr,e.length);return Array.from({length:r},(a,i)=>{let o=e[Math.floor(i*e.length/r)],s=e[Math.floor((i+1)*e.length/r)-1],p=r===1?0:Math.round(i*(Rr-1)/(r-1));return{low:o,high:s,shade:p,days:t.filter(({cents:l})=>l>=o&&l<=s).length}})}function Qn(t){let{year:e,days:r,chosen:a,linkTo:i}=t,{format:o}=h(),[s,p]=T(a),l=r.find(({pickup:g})=>g===s)??r[0],u=Rn(r),d=g=>{let b=En[g.key];if(!b)return;g.preventDefault();let S=[...g.currentTarget.querySelectorAll("a")];S[S.indexOf(g.target)+b]?.focus()},y=(g,b)=>{let S=`${o.date(g.pickup)}: ${o.money(g.cents)}`;return n("a",{href:i(g.pickup),class:`heat-${u.find(({high:_})=>g.cents<=_).shade}`,style:b===0?{gridColumnStart:St(g.pickup)+1}:void 0,title:S,"aria-label":S,"aria-current":g.pickup===a?"date":void 0,tabIndex:g===l?0:-1,onFocus:()=>p(g.pickup),onPointerEnter:()=>p(g.pickup),children:b+1})},c=r[0].pickup-St(r[0].pickup)*86400,m=Array.from({length:7},(g,b)=>o.weekdayLetter(c+b*86400));return n(C,{children:[n("p",{class:"readout",children:[n("strong",{children:o.money(l.cents)})," ",o.date(l.pickup)]}),n("ul",{class:"legend","aria-label":"Prices",children:u.map(({low:g,high:b,shade:S,days:_})=>n("li",{title:It(_,"day"),children:[n("i",{class:`heat-${S}`})," ",o.money(g),b>g&&` \u2013 ${o.money(b)}`]}))}),n("div",{class:"year",onKeyDown:d,children:Array.from({length:12},(g,b)=>{let[S,_]=[Tt(e,b),Tt(e,b+1)];return n("div",{children:[n("h3",{children:o.month(S)}),n("div",{class:"month",children:[m.map(f=>n("span",{"aria-hidden":"true",children:f})),r.filter(({pickup:f})=>f>=S&&f<_).map(y)]})]})})})]})}async function Fr(t,e,r){let{product:a,bundle:i}=await P(or,{id:t},r);if(i){let y=[`Bundle of ${It(i.bundleItems.length,"item")}`];return{id:t,name:i.name,kind:"bundle",dated:!0,facts:y,firstQuantity:1,tiles:[],optionGroups:[]}}if(!a)return null;let{name:o,sku:s,productGroup:p}=a,l=p.priceType==="RUN_SIZE",u=l?a.quantityPrices.map(y=>y.startQty):[],d=p.priceType==="STRUCTURE"||p.priceType==="PRIVATE_STRUCTURE";return{id:t,name:o,kind:l?"run":"product",dated:!l&&p.productType!=="SALES_ITEM",facts:[s??"",p.name===o?"":p.name,Fn(a,e)].filter(Boolean),firstQuantity:u.length>0?Math.min(...u):1,tiles:d&&p.priceStructure?.priceTiles||[],optionGroups:p.optionGroups}}function Fn({basePriceInCents:t,productGroup:e},r){let a=r.money(t);switch(e.priceType){case"NONE":return"Free";case"FIXED":return`Fixed price of ${a}`;case"SIMPLE":return`${a} per ${e.pricePeriod.toLowerCase()}`;case"STRUCTURE":return`Base price ${a}, by ${e.priceStructure?.name??"a price structure"}`;case"PRIVATE_STRUCTURE":return`Base price ${a}, by its own tiles`;case"RUN_SIZE":return"Priced by run size"}}var On=12;function Or({item:t,fields:e,order:r}){let{format:a,timeZone:i}=h(),o=k(r,async l=>{let u=t.kind==="run"||t.optionGroups.length>0;return r&&u?(await P(qt,r,l)).configurator:void 0}),s=o.data?.runSizes??[],p=l=>({value:e[l],onInput:u=>$({[l]:u.currentTarget.value})});return n("form",{class:"card order","aria-label":"Order",onSubmit:l=>l.preventDefault(),children:[n("div",{class:"fields",children:[t.dated&&n(C,{children:[n(H,{label:"Pickup",children:n("input",{type:"datetime-local",max:"2999-12-31T23:59",...p("from")})}),n(H,{label:"Return",children:n("input",{type:"datetime-local",max:"2999-12-31T23:59",...p("till")})})]}),n(H,{label:"Quantity",children:n("input",{class:"short",type:"number",min:1,max:pt,...p("quantity")})}),t.dated&&n("p",{class:"note",children:["Times in ",i.replaceAll("_"," ")]}),s.length>0&&s.length<=On&&n("div",{class:"chips",role:"group","aria-label":"Run sizes",children:s.map(({quantity:l})=>n("button",{type:"button",class:"chip","aria-pressed":l===r?.quantity,onClick:()=>$({quantity:String(l)}),children:a.number(l)}))})]}),t.optionGroups.length>0&&n("div",{class:"option-groups",children:t.optionGroups.map(l=>n(Ln,{group:l,chosen:e.optionIds,offers:o.data},l.id))})]})}function Ln({group:t,chosen:e,offers:r}){let{format:a}=h(),{minChoices:i,maxChoices:o}=t,s=(u,d)=>{let y=o===1?t.options.map(m=>m.id):[u],c=e.filter(m=>!y.includes(m));$({options:(d?[...c,u]:c).join()})},p=u=>{let d=r?.optionGroups.flatMap(({options:y})=>y).find(({option:y})=>y.id===u);return d?.available===!1?"not available":d?.priceInCents?a.signedMoney(d.priceInCents):""},l=i===o?`choose ${i}`:`choose ${i} to ${o}`;return n("fieldset",{children:[n("legend",{children:[t.name," ",n("small",{children:i>0?l:o>1?`up to ${o}`:"optional"})]}),n("div",{class:"chips",children:t.options.map(({id:u,name:d})=>n("label",{class:"chip",children:[n("input",{type:i===1&&o===1?"radio":"checkbox",name:t.id,checked:e.includes(u),onChange:y=>s(u,y.currentTarget.checked)}),d," ",n("small",{children:p(u)})]}))})]})}var Lr="ratebook.quote.v1",Nr="ratebook:draft",be={lines:[],customerName:"",customerReference:"",note:"",validUntil:"",discountPercentage:"",couponCode:"",taxExempt:!1,idempotencyKey:""};function Kt(){try{let t={...be,...JSON.parse(Lt(Lr))};return Array.isArray(t.lines)?t:be}catch{return be}}function Br(t){Nt(Lr,t),dispatchEvent(new Event(Nr))}function rt(t){let e=crypto.getRandomValues(new Uint32Array(4)).join("-");Br(JSON.stringify({...Kt(),...t,idempotencyKey:e}))}var qr=()=>Br("");function $r(t,e){rt({lines:[...Kt().lines,{...e,name:t,quantity:String(e.quantity)}]})}function Wt(){let[t,e]=T(Kt);return N(()=>{let r=new AbortController;for(let a of[Nr,"storage"])addEventListener(a,()=>e(Kt()),{signal:r.signal});return()=>r.abort()},[]),t}var yt=t=>t.trim()||void 0;function Se(t,e){let r=t.lines.map(({id:i,quantity:o,optionIds:s,from:p,till:l})=>({itemId:i,quantity:ge(o)??0,optionIds:s.length>0?s:void 0,from:p,till:l})),a=e&&{discountPercentage:yt(t.discountPercentage),taxExempt:t.taxExempt};return{lines:r,couponCode:yt(t.couponCode),...a}}function Ur(t){return{...Se(t,!0),customerName:yt(t.customerName),customerReference:yt(t.customerReference),note:yt(t.note),validUntil:yt(t.validUntil)}}var Ie=t=>({from:F(t.from),till:F(t.till)});function Vr(t,e){if(!t.from||!t.till)return[];let r=Ie({from:t.from,till:t.till}),a=[],i=r.from,o=p=>{p>i&&a.push({kind:"free",from:i,till:p})};for(let p of t.chargedTime.map(Ie))o(p.from),a.push({kind:"charged",...p}),i=p.till;o(r.till);let s=(t.priceRuleValues?.price??[]).map(p=>{let l=p.priceInCents<0||p.value?.startsWith("-")?"discounted":"surcharged",u=p.adjustments.map(d=>({kind:l,...Ie(d),cents:d.priceInCents}));return{name:p.name,cents:p.priceInCents,stretches:u}});return[{name:e,stretches:a},...s]}var he={charged:"Charged",free:"Free",surcharged:"Surcharged",discounted:"Discounted"},Nn=[3600,3*3600,6*3600,12*3600,86400,...[2,7,14,28,91,182,364,1456].map(t=>t*86400)],Gr=64;function Hr({parts:t,named:e}){let{format:r}=h(),[a,i]=Vt(),o=t.flatMap(f=>Vr(f,e?f.item.name:"Rental time")),s=o.flatMap(f=>f.stretches),{from:p,till:l}=t[0]??{};if(!p||!l||s.length===0)return null;let u=s.reduce((f,{from:x})=>Math.min(f,x),F(p)),d=s.reduce((f,{till:x})=>Math.max(f,x),F(l)),y=f=>`${100*f/(d-u)}%`,c=Nn.find(f=>(d-u)/f*Gr<=i)??1/0,m=[];for(let f=Math.ceil(u/c)*c;f<d;f+=c)m.push(f);let g=f=>f%86400!==0?r.clock(f):c<=2*86400?r.dayOfWeek(f):r.dayOfMonth(f),b=({from:f,till:x})=>`${r.dateTime(f)} \u2013 ${r.dateTime(x)}`,S=Object.entries(he).filter(([f])=>s.some(x=>x.kind===f)),_=n("ul",{class:"legend",children:S.map(([f,x])=>n("li",{children:[n("i",{class:f})," ",x]}))});return n(O,{title:"Timeline",aside:_,children:[n("div",{class:"timeline",role:"img","aria-label":"The stretches of the period, which the table below lists",children:[o.map(f=>n(C,{children:[n("div",{class:f.cents===void 0?"lane-name":"lane-name rule",children:[f.name," ",f.cents!==void 0&&n("small",{children:r.signedMoney(f.cents)})]}),n("div",{class:"lane",children:[f.stretches.map(x=>n("span",{class:x.kind,title:`${he[x.kind]}: ${b(x)}`,style:{left:y(x.from-u),width:y(x.till-x.from)}})),m.map(x=>n("i",{style:{left:y(x-u)}}))]})]})),n("div",{class:"axis",ref:a,children:m.filter(f=>(d-f)/(d-u)*i>Gr*.7).map(f=>n("span",{style:{left:y(f-u)},children:g(f)}))})]}),n(Bn,{lanes:o,period:b})]})}function Bn({lanes:t,period:e}){let{format:r}=h();return n("details",{children:[n("summary",{children:"List the stretches"}),n("table",{class:"grid",children:n("tbody",{children:t.flatMap(({name:a,stretches:i})=>i.map(o=>n("tr",{children:[n("th",{scope:"row",children:[a,": ",he[o.kind].toLowerCase()]}),n("td",{children:e(o)}),n("td",{class:"amount",children:o.cents===void 0?X(o.till-o.from):r.signedMoney(o.cents)})]})))})})]})}async function qn(t,e,r){let a={id:e.id,from:e.from,till:e.till},i=async()=>(await P(ir,a,r)).itemPrices.nodes[0];if(t.kind==="bundle"){let[d,{bundleBreakdown:y}]=await Promise.all([i(),P(ur,a,r)]),c=BigInt(d.priceEachInCents)*BigInt(e.quantity);return{order:e,each:d,parts:y.items,base:c,options:[],total:c}}let[o,{configuredPrice:s}]=await Promise.all([t.kind==="run"?void 0:i(),P(sr,e,r)]),{basePriceInCents:p,options:l,priceInCents:u}=s;return{order:e,each:o,parts:o?[o]:[],base:p,options:l,total:u}}function Kr({item:t,order:e}){let r=k(e,a=>qn(t,e,a));return n(C,{children:[n(Q,{answer:r,children:a=>n("div",{class:"price-view",children:[n($n,{item:t,price:a,current:!r.pending}),n(Un,{price:a}),t.kind!=="run"&&n(Vn,{item:t,parts:a.parts}),t.dated&&n(Hr,{parts:a.parts,named:t.kind==="bundle"})]})}),r.failure&&n(Gn,{failure:r.failure})]})}function $n({item:t,price:e,current:r}){let{format:a,taxMode:i}=h(),{order:o,each:s,total:p}=e,[l,u]=T(),d=()=>{$r(t.name,o),u(o)},y=s?s.chargeLabel:`${a.fineMoney(_t(p,o.quantity))} a piece`;return n("section",{class:"card total","aria-label":"Total",children:[n("h2",{children:["Total, ",i==="INCLUSIVE"?"with":"before"," tax"]}),n("output",{children:a.money(p)}),n("p",{children:[y,`quantity ${a.number(o.quantity)}`].filter(Boolean).join(" \xB7 ")}),n("div",{class:"actions",children:[n("button",{class:"button",disabled:!r,onClick:d,children:"Add to quote"}),n("span",{"aria-live":"polite",children:l===o&&n("a",{href:D("quote"),children:"Added. Open the quote"})})]})]})}function Un({price:{order:t,each:e,base:r,options:a,total:i}}){let{format:o}=h(),s=o.number(t.quantity),p=e?.explanation.findIndex(l=>l.amountInCents!==0);return n(O,{title:"How the price comes about",children:n("table",{class:"sum",children:n("tbody",{children:[e?.explanation.map(({description:l,amountInCents:u},d)=>n(V,{label:l,kind:u===0?"quiet":u<0?"down":void 0,amount:u===0?"":d===p?o.money(u):o.signedMoney(u)})),e&&(t.quantity>1||a.length>0)&&n(V,{kind:"subtotal",label:"Price of one",amount:o.money(e.priceEachInCents)}),e&&t.quantity>1&&n(V,{label:`${s} \xD7 ${o.money(e.priceEachInCents)}`,amount:o.money(r)}),!e&&n(V,{label:`A run of ${s}`,amount:o.money(r)}),a.map(({name:l,priceInCents:u})=>n(V,{label:l,amount:o.signedMoney(u)})),n(V,{kind:"grand",label:"Total",amount:o.money(i)})]})})})}function Vn({item:t,parts:e}){let r=new Map;for(let a of e)for(let i of a.skippedRules){let o=JSON.stringify(i);r.set(o,{...i,parts:[...r.get(o)?.parts??[],a.item.name]})}return n(O,{title:"Rules that did not apply",children:[r.size===0&&n("p",{class:"note",children:"No rule was skipped."}),n("ul",{class:"skipped",children:[...r.values()].map(a=>n("li",{children:[n("strong",{children:a.name})," ",a.description,t.kind==="bundle"&&n("small",{children:a.parts.join(", ")})]}))})]})}function Gn({failure:t}){let{format:e}=h(),r=t.problems.find(a=>a.extensions?.nearest)?.extensions?.nearest;return n("div",{class:"actions",children:[r?.below,r?.above].map(a=>a&&n("button",{class:"button",onClick:()=>$({quantity:String(a)}),children:["Price ",e.number(a)," instead"]}))})}function Wr({id:t,route:e}){let{format:r}=h(),a=k(t,s=>Fr(t,r,s)),{from:i,till:o}=e.params;return n(C,{children:[n("a",{class:"back",href:D(e.view,{from:i,till:o}),children:"\u2190 All products and bundles"}),n(Q,{answer:a,children:s=>s?n(Kn,{item:s,route:e}):n(q,{title:"This item is not in the catalog",children:"The link may be incomplete, or the item hidden from your key. Search for it by name."})})]})}function Hn(t){let e=[["price","Price"]];return t.kind==="run"&&e.push(["plot","By quantity"]),t.dated&&e.push(["plot","By length"],["calendar","Calendar"]),e}function Kn({item:t,route:e}){let{params:r}=e,a=vr(t,r,h().timeZone),i=Ar(t,a),o=Hn(t),s=o.some(([l])=>l===e.view)?e.view:"price";N(()=>{let l=r.from===void 0||r.till===void 0;t.dated&&l&&$({from:a.from,till:a.till})},[r]);let p=()=>typeof i=="string"?n(ut,{children:i}):s==="price"?n(Kr,{item:t,order:i}):s==="calendar"?n(Qr,{order:i,params:r}):t.kind==="run"?n(Er,{item:t,order:i,params:r}):n(Dr,{item:t,order:i,params:r});return n(C,{children:[n(et,{title:t.name,children:t.facts.join(" \xB7 ")}),n(Or,{item:t,fields:a,order:typeof i=="string"?void 0:i}),n("nav",{class:"tabs","aria-label":"Views",children:o.map(([l,u])=>n("a",{href:D(l,r),"aria-current":l===s?"page":void 0,children:u}))}),p()]})}function jr({lines:t,answer:e}){let{format:r}=h(),a=e.data?.lines.length===t.length?e.data.lines:[],i=e.pending?[]:e.failure?.problems??[],o=(s,p)=>{let{id:l,name:u,quantity:d,optionIds:y,from:c,till:m}=s,g=a[p],b=[c&&m&&`${r.fullDateTime(c)} \u2013 ${r.fullDateTime(m)}`,g?.chargeLabel,...g?.options.map(S=>S.name)??[],...g?.children.map(S=>`${r.number(S.quantity)} \xD7 ${S.name}`)??[]];return n("li",{children:[n("div",{children:[n("a",{href:D("price",{item:l,quantity:d,options:y.join(),from:c,till:m}),children:u}),n("small",{children:b.filter(Boolean).join(" \xB7 ")}),i.filter(S=>dt(S)===p).map(S=>n("p",{class:"problem",children:xt(S.message)}))]}),n("input",{type:"number",min:1,max:pt,"aria-label":`Quantity of ${u}`,value:d,onInput:S=>rt({lines:t.with(p,{...s,quantity:S.currentTarget.value})})}),n("span",{class:"amount","aria-busy":e.pending,children:g&&r.money(g.priceInCents)}),n("button",{class:"remove","aria-label":`Remove ${u}`,onClick:()=>rt({lines:t.toSpliced(p,1)}),children:"\xD7"})]})};return n(O,{title:"Lines",aside:n("a",{href:D("price"),children:"Add another"}),children:n("ul",{class:"lines",children:t.map(o)})})}var zr={target:"_blank",rel:"noreferrer"};function Yr({id:t}){let{format:e}=h(),r=k(t,a=>P(mr,{id:t},a));return n(Q,{answer:r,children:({quote:a})=>a?n("section",{class:"card total",role:"status",children:[n("h2",{children:["Quote ",a.number," is saved"]}),n("output",{children:e.moneyIn(a.calculation.currency,a.calculation.totalInCents)}),n("p",{children:["Send the document's link to ",a.customerName??"the customer",". Whoever has it can accept the quote."]}),n("div",{class:"actions",children:n("a",{class:"button",href:a.documentPath,...zr,children:"Open the document"})})]}):n(q,{title:"There is no such quote",children:"The link may be incomplete, or meant for another server."})})}function Zr({newest:t}){let{format:e}=h(),r=k(t,a=>P(dr,{},a));return n(O,{title:"Latest saved quotes",children:n(Q,{answer:r,children:({quotes:a})=>a.nodes.length===0?n("p",{class:"note",children:"No quote has been saved yet."}):n("table",{class:"grid",children:[n("thead",{children:n("tr",{children:[n("th",{children:"Document"}),n("th",{children:"Customer"}),n("th",{class:"wide-only",children:"Saved"}),n("th",{children:"Status"}),n("th",{class:"amount",children:"Total"})]})}),n("tbody",{children:a.nodes.map(({number:i,documentPath:o,customerName:s,createdAt:p,status:l,calculation:u})=>n("tr",{children:[n("th",{scope:"row",children:n("a",{href:o,...zr,children:["Quote ",i]})}),n("td",{children:s}),n("td",{class:"wide-only",children:e.date(p)}),n("td",{children:n("span",{class:`badge ${l.toLowerCase()}`,children:xt(l.toLowerCase())})}),n("td",{class:"amount",children:e.moneyIn(u.currency,u.totalInCents)})]}))})]})})})}function Jr({draft:t}){let{staff:e}=h(),r=a=>({value:t[a],onInput:i=>rt({[a]:i.currentTarget.value})});return e?n(O,{title:"Customer and terms",children:[n("div",{class:"terms",children:[n(H,{label:"Customer",children:n("input",{maxLength:200,...r("customerName")})}),n(H,{label:"Reference",children:n("input",{maxLength:200,...r("customerReference")})}),n(H,{label:"Discount (%)",children:n("input",{type:"number",min:0,max:100,step:"any",...r("discountPercentage")})}),n(Xr,{code:t.couponCode}),n(H,{label:"Valid until",children:n("input",{type:"date",max:"2999-12-31",...r("validUntil")})}),n(mt,{on:t.taxExempt,onChange:a=>rt({taxExempt:a}),children:"Exempt from tax"})]}),n(H,{label:"Note for the customer",children:n("textarea",{rows:2,maxLength:1e4,...r("note")})})]}):n(O,{title:"Terms",children:n(Xr,{code:t.couponCode})})}function Xr({code:t}){let[e,r]=T(),a=i=>{rt({couponCode:i}),r(void 0)};return n(H,{label:"Coupon code",children:n("input",{maxLength:200,value:e??t,onInput:i=>r(i.currentTarget.value),onChange:i=>a(i.currentTarget.value)})})}function tn({savedId:t}){let{staff:e}=h(),r=Wt();return n("main",{class:"page stack",children:[n(et,{title:"Quote",children:"A saved quote keeps its prices, and has a page where the customer can accept it."}),t&&e&&n(Yr,{id:t},t),r.lines.length>0&&n(Wn,{draft:r}),r.lines.length===0&&!t&&n(q,{title:"Nothing in this quote yet",children:[n("a",{href:D("price"),children:"Price a product or a bundle"}),", then choose \u201CAdd to quote\u201D."]}),e&&n(Zr,{newest:t})]})}function Wn({draft:t}){let e=Se(t,h().staff),r=k(e,async i=>(await P($t,{input:e},i)).calculateQuote),a=r.failure?.problems.every(i=>dt(i)!==void 0);return n("div",{class:"quote-editor",children:[n("div",{class:"stack",children:[n(jr,{lines:t.lines,answer:r}),n(Jr,{draft:t})]}),n(O,{title:"Totals",children:[a?n(ut,{children:"Correct or remove the marked lines to see the totals."}):n(Q,{answer:r,children:i=>n(jn,{calculation:i})}),n(zn,{draft:t,priced:!r.pending&&!r.failure})]})]})}function jn({calculation:t}){let{format:e}=h(),r=(a,i)=>i!==0&&n(V,{kind:"down",label:a,amount:e.money(-i)});return n("table",{class:"sum",children:n("tbody",{children:[n(V,{label:"Subtotal",amount:e.money(t.subtotalInCents)}),r("Discount",t.discountInCents),r(`Coupon ${t.couponCode}`,t.couponInCents),t.netInCents!==t.subtotalInCents&&n(V,{kind:"subtotal",label:"Without tax",amount:e.money(t.netInCents)}),t.taxValues.map(({name:a,percentage:i,taxInCents:o})=>n(V,{label:`${a} (${e.number(i)}%)`,amount:e.money(o)})),n(V,{kind:"grand",label:"Total",amount:e.money(t.totalInCents)}),t.depositInCents!==0&&n(C,{children:[n(V,{kind:"quiet",label:"Refundable deposit",amount:e.money(t.depositInCents)}),n(V,{kind:"subtotal",label:"To pay",amount:e.money(t.payableInCents)})]})]})})}function zn({draft:t,priced:e}){let{staff:r}=h(),{idempotencyKey:a}=t,[i,o]=T(!1),[s,p]=T(),l=async()=>{o(!0),p(void 0);try{let{createQuote:u}=await P(yr,{input:Ur(t),idempotencyKey:a});location.hash=D("quote",{saved:u.id}),qr()}catch(u){p({idempotencyKey:a,failure:Y.of(u)}),o(!1)}};return r?n(C,{children:[s?.idempotencyKey===a&&n(le,{failure:s.failure}),n("button",{class:"button primary",disabled:!e||i,onClick:l,children:i?"Saving\u2026":"Save quote"})]}):n("p",{class:"note",children:"Saving a quote needs a sales or admin key."})}function en(t){let{refused:e,onKey:r,onCancel:a}=t,i=lt(null);return N(()=>i.current?.focus(),[]),n("main",{class:"page narrow",children:n("form",{class:"card stack",onSubmit:s=>{s.preventDefault(),r(i.current.value)},children:[n(et,{title:e?"This server needs an API key":"Use an API key",children:["A sales key opens every view. Whoever runs the server makes one with"," ",n("code",{children:"ratebook keys create --role sales"}),"."]}),e&&it()&&n(ut,{children:"The server refused that key. It may be mistyped or revoked."}),n(H,{label:"API key",children:n("input",{ref:i,type:"password",required:!0,pattern:tr,autocomplete:"off"})}),n("div",{class:"actions",children:[n("button",{class:"button primary",children:"Use key"}),it()&&n("button",{class:"button",type:"button",onClick:()=>r(""),children:"Forget key"}),!e&&n("button",{class:"button",type:"button",onClick:a,children:"Cancel"})]}),n("p",{class:"note",children:"This browser keeps the key, for the explorer and the playground, until you forget it."})]})})}async function Yn(t,e){let{byName:r,bySku:a,bundles:i}=await P(ar,{text:t},e),s=[{title:"Products",items:[...new Map([...r.nodes,...a.nodes].map(p=>[p.id,p])).values()].map(({id:p,name:l,sku:u,productGroup:d})=>{let y=[u,d.name!==l&&d.name];return{id:p,name:l,detail:y.filter(Boolean).join(" \xB7 ")}})},{title:"Bundles",items:i.nodes.map(p=>({...p,detail:""}))}];return{text:t,sections:s.filter(({items:p})=>p.length>0),more:[r,a,i].some(p=>p.totalCount>p.nodes.length)}}function rn({route:t}){let[e,r]=T(""),a=k(e.trim(),d=>Yn(e.trim(),d)),i=lt(null),o=()=>[...i.current.querySelectorAll("input, li a")];N(()=>{let d=y=>{y.key!=="/"||y.target.matches("input, textarea, select")||(y.preventDefault(),o()[0]?.focus())};return addEventListener("keydown",d),()=>removeEventListener("keydown",d)},[]);let s=d=>{let y={ArrowDown:1,ArrowUp:-1}[d.key];y&&(d.preventDefault(),o()[o().indexOf(d.target)+y]?.focus())},{item:p,from:l,till:u}=t.params;return n("aside",{class:"search",ref:i,"aria-label":"Catalog",onKeyDown:s,children:[n("div",{class:"search-box",role:"search",children:[n("input",{type:"search","aria-label":"Search products and bundles",placeholder:"Search by name or SKU",maxLength:200,value:e,onInput:d=>r(d.currentTarget.value)}),!e&&n("kbd",{"aria-hidden":"true",children:"/"})]}),n(Q,{answer:a,children:({text:d,sections:y,more:c})=>n(C,{children:[y.map(({title:m,items:g})=>n("section",{children:[n("h2",{children:m}),n("ul",{children:g.map(({id:b,name:S,detail:_})=>n("li",{children:n("a",{href:D(t.view,{item:b,from:l,till:u}),"aria-current":b===p||void 0,children:[S," ",n("small",{children:_})]})},b))})]},m)),c&&n("p",{class:"note",children:"There are more. Type to narrow the list."}),y.length===0&&n(Zn,{text:d})]})})]})}function Zn({text:t}){return t?n(q,{title:`Nothing matches \u201C${t}\u201D`,children:"Try a part of the name, or the SKU."}):n(q,{title:"The catalog is empty",children:["Bring in a price list with ",n("code",{children:"ratebook import"}),", or start the server with ",n("code",{children:"--demo"}),"."]})}function nn(){let[t,e]=T(0);return n(Xn,{onKey:a=>{er(a),e(i=>i+1)}},t)}function Xn({onKey:t}){let e=hr(),r=k(null,Sr),[a,i]=T(!1),[o,s]=T(!1);N(()=>{let l=()=>i(!0);return Bt.addEventListener("refused",l),()=>Bt.removeEventListener("refused",l)},[]),N(()=>s(!1),[e]);let p=it()&&!a?r.data?.role.toLowerCase():void 0;return n(C,{children:[n("button",{class:"skip",onClick:()=>document.querySelector("main h1")?.focus(),children:"Skip to the content"}),n(Jn,{route:e,role:p,onKeyButton:()=>s(!o)}),a||o?n(en,{refused:a,onKey:t,onCancel:()=>s(!1)}):n(Q,{answer:r,children:l=>n(ce.Provider,{value:l,children:n(ta,{route:e})})})]})}function Jn({route:t,role:e,onKeyButton:r}){let{lines:a}=Wt(),i=t.view==="findings"||t.view==="quote"?t.view:"price",o=s=>({class:"bar-link",href:D(s),"aria-current":s===i?"page":void 0});return n("header",{class:"topbar",children:[n("a",{class:"brand",href:D("price"),children:[n("img",{src:"/assets/icon.svg",alt:"",width:"26",height:"26"}),"Ratebook"]}),n("nav",{"aria-label":"Sections",children:[n("a",{...o("price"),children:"Prices"}),n("a",{...o("findings"),children:"Findings"}),n("a",{...o("quote"),children:["Quote ",a.length>0&&n("span",{class:"count",children:a.length})]})]}),n("div",{class:"bar-end",children:[n("a",{class:"bar-link",href:"/",children:"Playground"}),n("button",{class:"bar-link",onClick:r,children:e?`Key: ${e}`:"API key"})]})]})}function ta({route:t}){let{item:e,saved:r}=t.params;return t.view==="findings"?n(xr,{}):t.view==="quote"?n(tn,{savedId:r}):n("div",{class:e?"workspace has-item":"workspace",children:[n(rn,{route:t}),n("main",{children:e?n(Wr,{id:e,route:t},e):n(ea,{})})]})}function ea(){return N(()=>{document.title="Explorer \xB7 Ratebook"},[]),n("div",{class:"welcome",children:[n("h1",{tabIndex:-1,children:"Every price, explained"}),n(q,{title:"Pick a product or a bundle",children:["See what it costs for any dates and why, how the price grows with the length of the rental, and which days of the year cost more. Or start with the ",n("a",{href:D("findings"),children:"likely pricing mistakes"}),"."]})]})}Be(n(nn,{}),document.getElementById("app"));})();
