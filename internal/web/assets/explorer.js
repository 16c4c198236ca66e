/* Generated from ui/. Third-party licences: /assets/licences.txt */
"use strict";(()=>{var Ft,A,Oe,wn,at,ke,Fe,Le,te,wt,_t,Ne,ae,ee,re,Be,Rt={},Qt=[],En=/acit|ex(?:s|g|n|p|$)|rph|grid|ows|mnc|ntw|ine[ch]|zoo|^ord|itera/i,Lt=Array.isArray;function tt(t,e){for(var r in e)t[r]=e[r];return t}function oe(t){t&&t.parentNode&&t.parentNode.removeChild(t)}function kn(t,e,r){var a,o,i,u={};for(i in e)i=="key"?a=e[i]:i=="ref"?o=e[i]:u[i]=e[i];if(arguments.length>2&&(u.children=arguments.length>3?Ft.call(arguments,2):r),typeof t=="function"&&t.defaultProps!=null)for(i in t.defaultProps)u[i]===void 0&&(u[i]=t.defaultProps[i]);return Et(t,u,a,o,null)}function Et(t,e,r,a,o){var i={type:t,props:e,key:r,ref:a,__k:null,__:null,__b:0,__e:null,__c:null,constructor:void 0,__v:o??++Oe,__i:-1,__u:0};return o==null&&A.vnode!=null&&A.vnode(i),i}function C(t){return t.children}function kt(t,e){this.props=t,this.context=e}function st(t,e){if(e==null)return t.__?st(t.__,t.__i+1):null;for(var r;e<t.__k.length;e++)if((r=t.__k[e])!=null&&r.__e!=null)return r.__e;return typeof t.type=="function"?st(t):null}function Rn(t){if(t.__P&&t.__d){var e=t.__v,r=e.__e,a=[],o=[],i=tt({},e);i.__v=e.__v+1,A.vnode&&A.vnode(i),ie(t.__P,i,e,t.__n,t.__P.namespaceURI,32&e.__u?[r]:null,a,r??st(e),!!(32&e.__u),o),i.__v=e.__v,i.__.__k[i.__i]=i,Ge(a,i,o),e.__e=e.__=null,i.__e!=r&&qe(i)}}function qe(t){if((t=t.__)!=null&&t.__c!=null)return t.__e=t.__c.base=null,t.__k.some(function(e){if(e!=null&&e.__e!=null)return t.__e=t.__c.base=e.__e}),qe(t)}function ne(t){(!t.__d&&(t.__d=!0)&&at.push(t)&&!Ot.__r++||ke!=A.debounceRendering)&&((ke=A.debounceRendering)||Fe)(Ot)}function Ot(){try{for(var t,e=1;at.length;)at.length>e&&at.sort(Le),t=at.shift(),e=at.length,Rn(t)}finally{at.length=Ot.__r=0}}function $e(t,e,r,a,o,i,u,p,c,s,m){var y,l,d,I,P,h,b=a&&a.__k||Qt,g=e.length;for(c=Qn(r,e,b,c,g),y=0;y<g;y++)(d=r.__k[y])!=null&&(l=d.__i!=-1&&b[d.__i]||Rt,d.__i=y,h=ie(t,d,l,o,i,u,p,c,s,m),I=d.__e,d.ref&&l.ref!=d.ref&&(l.ref&&ue(l.ref,null,d),m.push(d.ref,d.__c||I,d)),P==null&&I!=null&&(P=I),4&d.__u?(c=Ue(d,c,t),l.__e&&(l.__e=null)):typeof d.type=="function"&&h!==void 0?c=h:I&&(c=I.nextSibling),d.__u&=-7);return r.__e=P,c}function Qn(t,e,r,a,o){var i,u,p,c,s,m=r.length,y=m,l=0;for(t.__k=new Array(o),i=0;i<o;i++)(u=e[i])!=null&&typeof u!="boolean"&&typeof u!="function"?(typeof u=="string"||typeof u=="number"||typeof u=="bigint"||u.constructor==String?u=t.__k[i]=Et(null,u,null,null,null):Lt(u)?u=t.__k[i]=Et(C,{children:u},null,null,null):u.constructor===void 0&&u.__b>0?u=t.__k[i]=Et(u.type,u.props,u.key,u.ref?u.ref:null,u.__v):t.__k[i]=u,c=i+l,u.__=t,u.__b=t.__b+1,p=null,(s=u.__i=On(u,r,c,y))!=-1&&(y--,(p=r[s])&&(p.__u|=2)),p==null||p.__v==null?(s==-1&&(o>m?l--:o<m&&l++),typeof u.type!="function"&&(u.__u|=4)):s!=c&&(s==c-1?l--:s==c+1?l++:(s>c?l--:l++,u.__u|=4))):t.__k[i]=null;if(y)for(i=0;i<m;i++)(p=r[i])!=null&&(2&p.__u)==0&&(p.__e==a&&(a=st(p)),We(p,p));return a}function Ue(t,e,r){var a,o;if(typeof t.type=="function"){for(a=t.__k,o=0;a&&o<a.length;o++)a[o]&&(a[o].__=t,e=Ue(a[o],e,r));return e}t.__e!=e&&(e&&t.type&&!e.parentNode&&(e=st(t)),e=r.insertBefore(t.__e,e||null));do e=e&&e.nextSibling;while(e!=null&&e.nodeType==8);return e}function On(t,e,r,a){var o,i,u,p=t.key,c=t.type,s=e[r],m=s!=null&&(2&s.__u)==0;if(s===null&&p==null||m&&p==s.key&&c==s.type)return r;if(a>(m?1:0)){for(o=r-1,i=r+1;o>=0||i<e.length;)if((s=e[u=o>=0?o--:i++])!=null&&(2&s.__u)==0&&p==s.key&&c==s.type)return u}return-1}function Re(t,e,r){e[0]=="-"?t.setProperty(e,r??""):t[e]=r==null?"":typeof r!="number"||En.test(e)?r:r+"px"}function vt(t,e,r,a,o){var i,u;t:if(e=="style")if(typeof r=="string")t.style.cssText=r;else{if(typeof a=="string"&&(t.style.cssText=a=""),a)for(e in a)r&&e in r||Re(t.style,e,"");if(r)for(e in r)a&&r[e]==a[e]||Re(t.style,e,r[e])}else if(e[0]=="o"&&e[1]=="n")i=e!=(e=e.replace(Ne,"$1")),u=e.toLowerCase(),e=u in t||e=="onFocusOut"||e=="onFocusIn"?u.slice(2):e.slice(2),t.l||(t.l={}),t.l[e+i]=r,r?a?r[_t]=a[_t]:(r[_t]=ae,t.addEventListener(e,i?re:ee,i)):t.removeEventListener(e,i?re:ee,i);else{if(o=="http://www.w3.org/2000/svg")e=e.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(e!="width"&&e!="height"&&e!="href"&&e!="list"&&e!="form"&&e!="tabIndex"&&e!="download"&&e!="rowSpan"&&e!="colSpan"&&e!="role"&&e!="popover"&&e in t)try{t[e]=r??"";break t}catch{}typeof r=="function"||(r==null||r===!1&&e[4]!="-"?t.removeAttribute(e):t.setAttribute(e,e=="popover"&&r==1?"":r))}}function Qe(t){return function(e){if(this.l){var r=this.l[e.type+t];if(e[wt]==null)e[wt]=ae++;else if(e[wt]<r[_t])return;return r(A.event?A.event(e):e)}}}function ie(t,e,r,a,o,i,u,p,c,s){var m,y,l,d,I,P,h,b,g,f,x,V,Z,v,j,dt,O=e.type;if(e.constructor!==void 0)return null;128&r.__u&&(c=!!(32&r.__u),i=[p=e.__e=r.__e]),(m=A.__b)&&m(e);t:if(typeof O=="function"){y=u.length;try{if(g=e.props,f=O.prototype&&O.prototype.render,x=(m=O.contextType)&&a[m.__c],V=m?x?x.props.value:m.__:a,r.__c?b=(l=e.__c=r.__c).__=l.__E:(f?e.__c=l=new O(g,V):(e.__c=l=new kt(g,V),l.constructor=O,l.render=Ln),x&&x.sub(l),l.state||(l.state={}),l.__n=a,d=l.__d=!0,l.__h=[],l._sb=[]),f&&l.__s==null&&(l.__s=l.state),f&&O.getDerivedStateFromProps!=null&&(l.__s==l.state&&(l.__s=tt({},l.__s)),tt(l.__s,O.getDerivedStateFromProps(g,l.__s))),I=l.props,P=l.state,l.__v=e,d)f&&O.getDerivedStateFromProps==null&&l.componentWillMount!=null&&l.componentWillMount(),f&&l.componentDidMount!=null&&l.__h.push(l.componentDidMount);else{if(f&&O.getDerivedStateFromProps==null&&g!==I&&l.componentWillReceiveProps!=null&&l.componentWillReceiveProps(g,V),e.__v==r.__v||!l.__e&&l.shouldComponentUpdate!=null&&l.shouldComponentUpdate(g,l.__s,V)===!1){e.__v!=r.__v&&(l.props=g,l.state=l.__s,l.__d=!1),e.__e=r.__e,e.__k=r.__k,e.__k.some(function(J){J&&(J.__=e)}),Qt.push.apply(l.__h,l._sb),l._sb=[],l.__h.length&&u.push(l),p=st(r);break t}l.componentWillUpdate!=null&&l.componentWillUpdate(g,l.__s,V),f&&l.componentDidUpdate!=null&&l.__h.push(function(){l.componentDidUpdate(I,P,h)})}if(l.context=V,l.props=g,l.__P=t,l.__e=!1,Z=A.__r,v=0,f)l.state=l.__s,l.__d=!1,Z&&Z(e),m=l.render(l.props,l.state,l.context),Qt.push.apply(l.__h,l._sb),l._sb=[];else do l.__d=!1,Z&&Z(e),m=l.render(l.props,l.state,l.context),l.state=l.__s;while(l.__d&&++v<25);l.state=l.__s,l.getChildContext!=null&&(a=tt(tt({},a),l.getChildContext())),f&&!d&&l.getSnapshotBeforeUpdate!=null&&(h=l.getSnapshotBeforeUpdate(I,P)),j=m!=null&&m.type===C&&m.key==null?He(m.props.children):m,p=$e(t,Lt(j)?j:[j],e,r,a,o,i,u,p,c,s),l.base=e.__e,e.__u&=-161,l.__h.length&&u.push(l),b&&(l.__E=l.__=null)}catch(J){if(u.length=y,e.__v=null,c||i!=null){if(J.then){for(e.__u|=c?160:128;p&&p.nodeType==8&&p.nextSibling;)p=p.nextSibling;i!=null&&(i[i.indexOf(p)]=null),e.__e=p}else if(i!=null)for(dt=i.length;dt--;)oe(i[dt])}else e.__e=r.__e;e.__k==null&&(e.__k=r.__k||[]),J.then||Ve(e),A.__e(J,e,r)}}else i==null&&e.__v==r.__v?(e.__k=r.__k,e.__e=r.__e):p=e.__e=Fn(r.__e,e,r,a,o,i,u,c,s);return(m=A.diffed)&&m(e),128&e.__u?void 0:p}function Ve(t){t&&(t.__c&&(t.__c.__e=!0),t.__k&&t.__k.some(Ve))}function Ge(t,e,r){for(var a=0;a<r.length;a++)ue(r[a],r[++a],r[++a]);A.__c&&A.__c(e,t),t.some(function(o){try{t=o.__h,o.__h=[],t.some(function(i){i.call(o)})}catch(i){A.__e(i,o.__v)}})}function He(t){return typeof t!="object"||t==null||t.__b>0?t:Lt(t)?t.map(He):t.constructor!==void 0?null:tt({},t)}function Fn(t,e,r,a,o,i,u,p,c){var s,m,y,l,d,I,P,h=r.props||Rt,b=e.props,g=e.type;if(g=="svg"?o="http://www.w3.org/2000/svg":g=="math"?o="http://www.w3.org/1998/Math/MathML":o||(o="http://www.w3.org/1999/xhtml"),i!=null){for(s=0;s<i.length;s++)if((d=i[s])&&"setAttribute"in d==!!g&&(g?d.localName==g:d.nodeType==3)){t=d,i[s]=null;break}}if(t==null){if(g==null)return document.createTextNode(b);t=document.createElementNS(o,g,b.is&&b),p&&(A.__m&&A.__m(e,i),p=!1),i=null}if(g==null)h===b||p&&t.data==b||(t.data=b);else{if(i=g=="textarea"&&b.defaultValue!=null?null:i&&Ft.call(t.childNodes),!p&&i!=null)for(h={},s=0;s<t.attributes.length;s++)h[(d=t.attributes[s]).name]=d.value;for(s in h)d=h[s],s=="dangerouslySetInnerHTML"?y=d:s=="children"||s in b||s=="value"&&"defaultValue"in b||s=="checked"&&"defaultChecked"in b||vt(t,s,null,d,o);for(s in b)d=b[s],s=="children"?l=d:s=="dangerouslySetInnerHTML"?m=d:s=="value"?I=d:s=="checked"?P=d:p&&typeof d!="function"||h[s]===d||vt(t,s,d,h[s],o);if(m)p||y&&(m.__html==y.__html||m.__html==t.innerHTML)||(t.innerHTML=m.__html),e.__k=[];else if(y&&(t.innerHTML=""),$e(e.type=="template"?t.content:t,Lt(l)?l:[l],e,r,a,g=="foreignObject"?"http://www.w3.org/1999/xhtml":o,i,u,i?i[0]:r.__k&&st(r,0),p,c),i!=null)for(s=i.length;s--;)oe(i[s]);p&&g!="textarea"||(s="value",g=="progress"&&I==null?t.removeAttribute("value"):I!=null&&(I!==t[s]||g=="progress"&&!I||g=="option"&&I!=h[s])&&vt(t,s,I,h[s],o),s="checked",P!=null&&P!=t[s]&&vt(t,s,P,h[s],o))}return t}function ue(t,e,r){try{if(typeof t=="function"){var a=typeof t.__u=="function";a&&t.__u(),a&&e==null||(t.__u=t(e))}else t.current=e}catch(o){A.__e(o,r)}}function We(t,e,r){var a,o;if(A.unmount&&A.unmount(t),(a=t.ref)&&(a.current&&a.current!=t.__e||ue(a,null,e)),(a=t.__c)!=null){if(a.componentWillUnmount)try{a.componentWillUnmount()}catch(i){A.__e(i,e)}a.base=a.__P=a.__n=null}if(a=t.__k)for(o=0;o<a.length;o++)a[o]&&We(a[o],e,r||typeof t.type!="function");r||oe(t.__e),t.__c=t.__=t.__e=void 0}function Ln(t,e,r){return this.constructor(t,r)}function Ke(t,e,r){var a,o,i,u;e==document&&(e=document.documentElement),A.__&&A.__(t,e),o=(a=typeof r=="function")?null:r&&r.__k||e.__k,i=[],u=[],ie(e,t=(!a&&r||e).__k=kn(C,null,[t]),o||Rt,Rt,e.namespaceURI,!a&&r?[r]:o?null:e.firstChild?Ft.call(e.childNodes):null,i,!a&&r?r:o?o.__e:e.firstChild,a,u),Ge(i,t,u),t.props.children=null}function je(t){function e(r){var a,o;return this.getChildContext||(a=new Set,(o={})[e.__c]=this,this.getChildContext=function(){return o},this.componentWillUnmount=function(){a=null},this.shouldComponentUpdate=function(i){this.props.value!=i.value&&a.forEach(function(u){u.__e=!0,ne(u)})},this.sub=function(i){a.add(i);var u=i.componentWillUnmount;i.componentWillUnmount=function(){a&&a.delete(i),u&&u.call(i)}}),r.children}return e.__c="__cC"+Be++,e.__=t,e.Provider=e.__l=(e.Consumer=function(r,a){return r.children(a)}).contextType=e,e}Ft=Qt.slice,A={__e:function(t,e,r,a){for(var o,i,u;e=e.__;)if((o=e.__c)&&!o.__)try{if((i=o.constructor)&&i.getDerivedStateFromError!=null&&(o.setState(i.getDerivedStateFromError(t)),u=o.__d),o.componentDidCatch!=null&&(o.componentDidCatch(t,a||{}),u=o.__d),u)return o.__E=o}catch(p){t=p}throw t}},Oe=0,wn=function(t){return t!=null&&t.constructor===void 0},kt.prototype.setState=function(t,e){var r;r=this.__s!=null&&this.__s!=this.state?this.__s:this.__s=tt({},this.state),typeof t=="function"&&(t=t(tt({},r),this.props)),t&&tt(r,t),t!=null&&this.__v&&(e&&this._sb.push(e),ne(this))},kt.prototype.forceUpdate=function(t){this.__v&&(this.__e=!0,t&&this.__h.push(t),ne(this))},kt.prototype.render=C,at=[],Fe=typeof Promise=="function"?Promise.prototype.then.bind(Promise.resolve()):setTimeout,Le=function(t,e){return t.__v.__b-e.__v.__b},Ot.__r=0,te=Math.random().toString(8),wt="__d"+te,_t="__a"+te,Ne=/(PointerCapture)$|Capture$/i,ae=0,ee=Qe(!1),re=Qe(!0),Be=0;var pt,k,se,ze,Bt=0,nr=[],F=A,Ye=F.__b,Ze=F.__r,Xe=F.diffed,Je=F.__c,tr=F.unmount,er=F.__;function Mt(t,e){F.__h&&F.__h(k,t,Bt||e),Bt=0;var r=k.__H||(k.__H={__:[],__h:[]});return t>=r.__.length&&r.__.push({}),r.__[t]}function w(t){return Bt=1,Nn(ir,t)}function Nn(t,e,r){var a=Mt(pt++,2);if(a.t=t,!a.__c&&(a.__=[r?r(e):ir(void 0,e),function(p){var c=a.__N?a.__N[0]:a.__[0],s=a.t(c,p);c!==s&&(a.__N=[s,a.__[1]],a.__c.setState({}))}],a.__c=k,!k.__f)){var o=function(p,c,s){if(!a.__c.__H)return!0;var m=!1,y=a.__c.props!==p;if(a.__c.__H.__.some(function(d){if(d.__N){m=!0;var I=d.__[0];d.__=d.__N,d.__N=void 0,I!==d.__[0]&&(y=!0)}}),i){var l=i.call(this,p,c,s);return m?l||y:l}return!m||y};k.__f=!0;var i=k.shouldComponentUpdate,u=k.componentWillUpdate;k.componentWillUpdate=function(p,c,s){if(this.__e){var m=i;i=void 0,o(p,c,s),i=m}u&&u.call(this,p,c,s)},k.shouldComponentUpdate=o}return a.__N||a.__}function ar(t,e){var r=Mt(pt++,3);!F.__s&&ce(r.__H,e)&&(r.__=t,r.u=e,k.__H.__h.push(r))}function $(t,e){var r=Mt(pt++,4);!F.__s&&ce(r.__H,e)&&(r.__=t,r.u=e,k.__h.push(r))}function ft(t){return Bt=5,Bn(function(){return{current:t}},[])}function Bn(t,e){var r=Mt(pt++,7);return ce(r.__H,e)&&(r.__=t(),r.__H=e,r.__h=t),r.__}function or(t){var e=k.context[t.__c],r=Mt(pt++,9);return r.c=t,e?(r.__==null&&(r.__=!0,e.sub(k)),e.props.value):t.__}function qn(){for(var t;t=nr.shift();){var e=t.__H;if(t.__P&&e)try{e.__h.some(Nt),e.__h.some(pe),e.__h=[]}catch(r){e.__h=[],F.__e(r,t.__v)}}}F.__b=function(t){k=null,Ye&&Ye(t)},F.__=function(t,e){t&&e.__k&&e.__k.__m&&(t.__m=e.__k.__m),er&&er(t,e)},F.__r=function(t){Ze&&Ze(t),pt=0;var e=(k=t.__c).__H;e&&(se===k?(e.__h=[],k.__h=[],e.__.some(function(r){r.__N&&(r.__=r.__N),r.u=r.__N=void 0})):(e.__h.some(Nt),e.__h.some(pe),e.__h=[],pt=0)),se=k},F.diffed=function(t){Xe&&Xe(t);var e=t.__c;e&&e.__H&&(e.__H.__h.length&&(nr.push(e)!==1&&ze===F.requestAnimationFrame||((ze=F.requestAnimationFrame)||$n)(qn)),e.__H.__.some(function(r){r.u&&(r.__H=r.u,r.u=void 0)})),se=k=null},F.__c=function(t,e){e.some(function(r){try{r.__h.some(Nt),r.__h=r.__h.filter(function(a){return!a.__||pe(a)})}catch(a){e.some(function(o){o.__h&&(o.__h=[])}),e=[],F.__e(a,r.__v)}}),Je&&Je(t,e)},F.unmount=function(t){tr&&tr(t);var e,r=t.__c;r&&r.__H&&(r.__H.__.some(function(a){try{Nt(a)}catch(o){e=o}}),r.__H=void 0,e&&F.__e(e,r.__v))};var rr=typeof requestAnimationFrame=="function";function $n(t){var e,r=function(){clearTimeout(a),rr&&cancelAnimationFrame(e),setTimeout(t)},a=setTimeout(r,35);rr&&(e=requestAnimationFrame(r))}function Nt(t){var e=k,r=t.__c;typeof r=="function"&&(t.__c=void 0,r()),k=e}function pe(t){var e=k;t.__c=t.__(),k=e}function ce(t,e){return!t||t.length!==e.length||e.some(function(r,a){return r!==t[a]})}function ir(t,e){return typeof e=="function"?e(t):e}var le=new Map;function qt(t){try{return le.get(t)??localStorage.getItem(t)??""}catch{return""}}function $t(t,e){try{e?localStorage.setItem(t,e):localStorage.removeItem(t),le.delete(t)}catch{le.set(t,e)}}var ur="ratebook.key",sr="\\s*[!-~]*\\s*",ct=()=>qt(ur),pr=t=>$t(ur,t.trim());async function cr(t,e={}){let r=new Headers({"Content-Type":"application/json",Accept:"application/json"});ct()&&r.set("Authorization",`Bearer ${ct()}`);for(let[i,u]of Object.entries(e.headers??{}))r.set(i,u);let a={method:"POST",headers:r,body:JSON.stringify(t),signal:e.signal},o=await fetch("/graphql",a).catch(()=>{throw new Error("The server cannot be reached. Check that it is running, and your connection.")});return o.json().catch(()=>{throw new Error(`The server answered with HTTP status ${o.status}, and not in GraphQL.`)})}var et=class t extends Error{constructor(r){super(r.map(a=>a.message).join(`
`));this.problems=r}problems;static of(r){return r instanceof t?r:new t([{message:r instanceof Error?r.message:String(r)}])}has(r){return this.problems.some(a=>a.extensions?.code===r)}};function gt(t){let[,e,r]=t.extensions?.field??[];return e==="lines"&&typeof r=="number"?r:void 0}var Ut=new EventTarget;async function E(t,e,r){let a={query:t.toString(),variables:e},{data:o,errors:i}=await cr(a,{signal:r});if(o&&!i?.length)return o;let u=new et(i??[{message:"The server's answer was empty."}]);throw u.has("UNAUTHENTICATED")&&!r?.aborted&&Ut.dispatchEvent(new Event("refused")),u}var Un=120;function Q(t,e){let[r,a]=w(0),[o,i]=w({}),u=JSON.stringify([t,r]);ar(()=>{let c=new AbortController,{signal:s}=c,y=setTimeout(async()=>{let l=await e(s).then(d=>({data:d}),d=>({failure:et.of(d)}));s.aborted||i({asked:u,...l})},o.asked===void 0?0:Un);return()=>{clearTimeout(y),c.abort()}},[u]);let p=()=>a(c=>c+1);return{data:o.data,failure:o.failure,pending:o.asked!==u,retry:p}}var B=class extends String{__apiType;value;__meta__;constructor(e,r){super(e),this.value=e,this.__meta__=r}toString(){return this.value}},za=new B(`
    fragment Listed on Product {
  id
  name
  sku
  productGroup {
    name
  }
}
    `,{fragmentName:"Listed"}),Ya=new B(`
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
    `,{fragmentName:"Explained"}),Za=new B(`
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
    `,{fragmentName:"Saved"}),lr=new B(`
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
    `),mr=new B(`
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
}`),dr=new B(`
    query Item($id: ID!) {
  product(id: $id) {
    id
    name
    sku
    basePriceInCents
    quantityPrices {
      startQty
    }
    rates {
      quantity
      period
      extra
      priceInCents
    }
    seasonPrices {
      priceRuleId
      basePriceInCents
    }
    productGroup {
      name
      productType
      priceType
      pricePeriod
      chargeStep
      rateStrategy
      priceRuleset {
        archived
        priceRules {
          id
          name
          seasonal
        }
      }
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
    `),yr=new B(`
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
}`),fr=new B(`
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
}`),gr=new B(`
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
    `),Vt=new B(`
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
    `),br=new B(`
    query PriceByLength($id: ID!, $lengths: [Int!]!, $from: DateTime, $skipUnpriced: Boolean!) {
  priceByLength(
    itemId: $id
    lengths: $lengths
    from: $from
    skipUnpriced: $skipUnpriced
  ) {
    from
    till
    priceEachInCents
  }
}
    `),Sr=new B(`
    query PriceCalendar($id: ID!, $firstFrom: DateTime!, $days: Int!, $length: Int!) {
  priceCalendar(
    itemId: $id
    firstFrom: $firstFrom
    days: $days
    length: $length
    skipUnpriced: true
  ) {
    from
    priceEachInCents
  }
}
    `),Ir=new B(`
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
    `),Gt=new B(`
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
    `),hr=new B(`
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
}`),_r=new B(`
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
}`),Mr=new B(`
    mutation SaveQuote($input: QuoteInput!, $idempotencyKey: String!) {
  createQuote(input: $input, idempotencyKey: $idempotencyKey) {
    id
  }
}
    `);function R(t){return Date.parse(`${t.slice(0,19)}Z`)/1e3}function Y(t){return new Date(t*1e3).toISOString().slice(0,t%60===0?16:19)}function xr(t,e){let r=R(e)-R(t);return r>=86400?r:Math.min((Date.parse(e)-Date.parse(t))/1e3,86400)}function me(t){return/^[12]\d{3}-\d\d-\d\dT\d\d:\d\d(:\d\d)?$/.test(t)&&!Number.isNaN(R(t))}var Cr=t=>Math.floor(t/86400)*86400,xt=t=>(new Date(t*1e3).getUTCDay()+6)%7;function Pr(t){let e=new Intl.DateTimeFormat("en-US",{timeZone:t}).formatToParts(new Date),r=a=>Number(e.find(o=>o.type===a)?.value);return Date.UTC(r("year"),r("month")-1,r("day"))/1e3}var ot=(t,e)=>`${t} ${e}${t===1?"":"s"}`;function W(t){return[[Math.floor(t/86400),"day"],[Math.floor(t%86400/3600),"hour"],[Math.floor(t%3600/60),"minute"],[t%60,"second"]].filter(([a])=>a>0).map(([a,o])=>ot(a,o)).join(" ")||"0 days"}var de=2;function Ct(t,e){return`${BigInt(t)}e-${e}`}function Pt(t,e){return(2n*(BigInt(t)*10n**BigInt(de))+BigInt(e))/(2n*BigInt(e))}function Dr({locale:t,currency:e,currencyDecimals:r}){let a=l=>{let d={minimumFractionDigits:r,maximumFractionDigits:r};return new Intl.NumberFormat(t,{style:"currency",currency:e,...d,...l})},o=a({}),i=a({signDisplay:"exceptZero"}),u=a({maximumFractionDigits:r+de}),p=a({trailingZeroDisplay:"stripIfInteger"}),c=new Intl.NumberFormat(t,{maximumFractionDigits:6}),s=l=>{let d=new Intl.DateTimeFormat(t,{...l,timeZone:"UTC",calendar:"gregory"});return I=>d.format(1e3*(typeof I=="string"?R(I):I))},m={weekday:"short",day:"numeric",month:"short"},y={hour:"2-digit",minute:"2-digit"};return{money:l=>o.format(Ct(l,r)),moneyIn:(l,d)=>a({currency:l}).format(Ct(d,r)),signedMoney:l=>i.format(Ct(l,r)),shortMoney:l=>p.format(Ct(l,r)),fineMoney:l=>u.format(Ct(l,r+de)),number:l=>c.format(l),date:s({...m,year:"numeric"}),dateTime:s({...m,...y}),fullDateTime:s({...m,year:"numeric",...y}),dayOfMonth:s({day:"numeric",month:"short"}),dayOfWeek:s({weekday:"short",day:"numeric"}),weekdayLetter:s({weekday:"narrow"}),month:s({month:"long"}),clock:s(y)}}async function Tr(t){let{settings:e,role:r}=await E(lr,{},t);return{...e,role:r,staff:r!=="STOREFRONT",format:Dr(e)}}var ye=je(void 0),M=()=>or(ye);var Vn={from:"pickup",firstFrom:"pickup",till:"return",length:"rental length",lengths:"rental length",days:"calendar",quantity:"quantity",optionIds:"options",itemId:"item",itemIds:"item",productId:"item",bundleId:"item",match:"search",lines:"quote",customerName:"customer's name",customerReference:"reference",note:"note",discountPercentage:"discount",couponCode:"coupon code",validUntil:"\u201CValid until\u201D date"},Gn=/^(is|was|has|must|cannot|makes|asks) /,Dt=t=>t.charAt(0).toUpperCase()+t.slice(1),fe=t=>Dt(t).replace(/[^.?!]$/,"$&.");function Ht({message:t,extensions:e}){let r=e?.field?.findLast(u=>typeof u=="string");if(!r)return fe(t);let a=Vn[r],o=t.replace(/^[\w.[\]]+: /,"").replace(/^must be after from$/,"must be after the pickup");if(Gn.test(o))return fe(`the ${a??"request"} ${o}`);let i=e?.code==="NO_PRICE"&&a==="item";return fe(a&&!i?`${a}: ${o}`:o)}var Hn=0;function n(t,e,r,a,o,i){e||(e={});var u,p,c=e;if("ref"in c)for(p in c={},e)p=="ref"?u=e[p]:c[p]=e[p];var s={type:t,props:c,key:r,ref:u,__k:null,__:null,__b:0,__e:null,__c:null,constructor:void 0,__v:--Hn,__i:-1,__u:0,__source:o,__self:i};if(typeof t=="function"&&(u=t.defaultProps))for(p in u)c[p]===void 0&&(c[p]=u[p]);return A.vnode&&A.vnode(s),s}function L({answer:t,children:e}){let{data:r,failure:a,pending:o,retry:i}=t;return n("div",{class:"answer","aria-busy":o,children:[a&&n(ge,{failure:a,onRetry:i}),r!==void 0&&e(r),!a&&r===void 0&&n("div",{class:"loading",role:"status","aria-label":"Loading"})]})}function ge({failure:t,onRetry:e}){let r=t.problems.some(({extensions:o})=>[void 0,"INTERNAL","LIMIT_EXCEEDED"].includes(o?.code)),a=new Set(t.problems.map(Ht));return n(lt,{children:[[...a].map(o=>n("p",{children:o})),r&&e&&n("button",{class:"button",onClick:e,children:"Try again"})]})}function lt({children:t}){return n("div",{class:"alert",role:"alert",children:t})}function G({title:t,children:e}){return n("div",{class:"empty",children:[n("strong",{children:t}),n("p",{children:e})]})}function N({title:t,aside:e,children:r}){return n("section",{class:"card","aria-label":t,children:[n("header",{children:[n("h2",{children:t}),e]}),r]})}function it({title:t,children:e}){let r=ft(null);return $(()=>{document.title=`${t} \xB7 Ratebook`,scrollTo(0,0),r.current?.focus({preventScroll:!0})},[t]),n("header",{class:"heading",children:[n("h1",{ref:r,tabIndex:-1,children:t}),n("p",{children:e})]})}function z({label:t,children:e}){return n("label",{class:"field",children:[n("span",{children:t}),e]})}function bt({on:t,onChange:e,children:r}){return n("label",{class:"toggle",children:[n("input",{type:"checkbox",checked:t,onChange:a=>e(a.currentTarget.checked)}),r]})}function K({label:t,amount:e,kind:r}){return n("tr",{class:r,children:[n("th",{scope:"row",children:t}),n("td",{class:"amount",children:e})]})}var Wn=["price","plot","calendar","findings","quote"],Ar=["item","from","till","quantity","options","span","rules","bare","case","year","saved"];function be(){let[t,e]=location.hash.split("?"),r=new URLSearchParams(e),a=Ar.filter(o=>r.has(o));return{view:Wn.find(o=>t===`#/${o}`)??"price",params:Object.fromEntries(a.map(o=>[o,r.get(o)]))}}function D(t,e={}){let r=Ar.flatMap(o=>e[o]===void 0?[]:[[o,e[o]]]),a=new URLSearchParams(r).toString().replaceAll("%3A",":").replaceAll("%2C",",");return a?`#/${t}?${a}`:`#/${t}`}function H(t){let{view:e,params:r}=be();history.replaceState(null,"",D(e,{...r,...t})),dispatchEvent(new Event("hashchange"))}function vr(){let[t,e]=w(be);return $(()=>{let r=()=>e(be());return addEventListener("hashchange",r),()=>removeEventListener("hashchange",r)},[]),t}function X(t=""){return t.split(",").flatMap(e=>/^[1-9]\d{0,9}$/.test(e)?[Number(e)]:[])}var wr={LONGER_IS_CHEAPER:"Longer is cheaper",FREE_EXTRA_TIME:"Extra time is free",EMPTY_STRUCTURE:"Empty price structure",RULE_NEVER_APPLIES:"Rule never applies",CAN_BE_FREE:"Can be rented for free",RUN_SIZE_WITHOUT_PRICE:"Run size without a price",MORE_IS_CHEAPER:"More is cheaper"},Er=({kind:t,subjectId:e,itemId:r})=>t==="EMPTY_STRUCTURE"&&e===r,Kn=t=>Er(t)?"Empty rate card":wr[t.kind];function jn(t,e){if(Er(t))return D("price",{item:e});switch(t.kind){case"LONGER_IS_CHEAPER":case"FREE_EXTRA_TIME":case"EMPTY_STRUCTURE":return D("plot",{item:e,case:t.chargeLengths.join()||void 0});case"MORE_IS_CHEAPER":return D("plot",{item:e,case:t.quantities.join(),bare:"1"});case"RUN_SIZE_WITHOUT_PRICE":return D("price",{item:e,quantity:t.quantities[0]?.toString(),options:t.subjectId});case"RULE_NEVER_APPLIES":case"CAN_BE_FREE":{let[r,a]=[t.from,t.till].map(o=>o?Y(R(o)):void 0);return D("price",{item:e,from:r,till:a})}}}function kr(){return n("main",{class:"page",children:[n(it,{title:"Findings",children:"Likely pricing mistakes, each with a case that shows it."}),M().staff?n(zn,{}):n(G,{title:"Findings need a sales or admin key",children:"A storefront key reads only what customers may see."})]})}function zn(){let t=Q(null,e=>E(Ir,{},e));return n(L,{answer:t,children:({catalogFindings:e})=>e.length===0?n(G,{title:"No mistakes found",children:["Structures, rate cards, rules, run sizes and options were checked for all"," ",Object.keys(wr).length," kinds."]}):n("ul",{class:"findings",children:e.map(r=>n("li",{class:"card",children:[n("div",{children:[n("span",{class:"badge warning",children:Kn(r)}),n("h2",{children:r.subjectName}),n("p",{children:r.description})]}),r.itemId?n("a",{class:"button",href:jn(r,r.itemId),children:"Show the case"}):n("span",{class:"note",children:"No product uses it yet"})]}))})})}function Wt(t){let e=[],r;for(let a=t.length-1;a>=0;a--){let o=t[a];if((!r||o.y<r.y)&&(r=o),o.y===r.y)continue;e[0]?.after!==o.x&&e.unshift({after:0,first:o,last:o,dearest:o,cheaper:r});let i=e[0];i.after=t[a-1]?.x??0,i.first=o,o.y>i.dearest.y&&(i.dearest=o)}return e}function Rr(t,e){let r=[];for(let a of e){let o=t.findLast(({x:u})=>u<a)?.x??0,i=r.at(-1);i?.after===o?i.last=a:r.push({after:o,first:a,last:a})}return r}var St=t=>[...new Set(t)].sort((e,r)=>e-r);function Qr(t){let e=1;for(let r=0;t>5*e;r++)e=r%3===1?e/2*5:e*2;return Array.from({length:Math.max(1,Math.ceil(t/e))+1},(r,a)=>a*e)}var Or=366;async function Fr(t,e,r,a){let o=r!==void 0,i=[];for(let c=0;c<e.length;c+=Or){let s=e.slice(c,c+Or),m={id:t,lengths:s,from:r,skipUnpriced:o},{priceByLength:y}=await E(br,m,a);for(let[l,d]of y.entries()){let I=d.from&&d.till?xr(d.from,d.till):s[l];i.push({x:I,y:d.priceEachInCents})}}let u=[...new Map(i.map(c=>[c.x,c])).values()].sort((c,s)=>c.x-s.x),p=Math.max(e.at(-1),u.at(-1)?.x??0);return{points:u,gaps:Rr(u,Yn(e,i)),longest:p,from:r}}function Yn(t,e){let r=new Set(t),a=e.filter(({x:o})=>!r.delete(o));for(let{x:o}of a)r.delete([...r].findLast(i=>i<o)??o);return[...r]}var Lr=3660*86400,Zn=14*86400,Xn=336*4,Kt=6*3600,Nr=new Map([[Kt,"6 hours"],[2*86400,"2 days"],[14*86400,"2 weeks"],[42*86400,"6 weeks"],[120*86400,"4 months"],[366*86400,"1 year"]]),Se=(t,e)=>Array.from({length:Math.floor(e/t)},(r,a)=>(a+1)*t),Br=(t,e)=>e===0?t:Br(e,t%e);function Ie({tiles:t,chargeStep:e}){return[e??3600,...t.map(({length:r})=>r)].reduce(Br,3600)}function he(t){return[...Nr.keys()].filter(e=>e!==Kt||Ie(t)<3600)}function qr(t,e){let r=1.1*Math.max(...e);return he(t).find(a=>a>=r)??Math.min(Math.ceil(r/86400)*86400,Lr)}var $r=t=>Nr.get(t)??W(t),_e=t=>t%86400===0?`${t/86400}`:`${t/3600}h`;function Ur(t=""){if(t===_e(Kt))return Kt;let[e]=X(t);return e&&Math.min(e*86400,Lr)}function Me(t,e){if(e>Zn)return 86400*Math.ceil(e/(366*86400));let r=Ie(t);return e/r<=Xn?r:3600}function Vr(t,e,r){let a=Ie(t),o=t.tiles.flatMap(({length:u})=>[u,u+a]),i=[...Se(Me(t,e),e),e,...o,...r];return St(i).filter(u=>u<=e)}function jt(){let[t,e]=w(null),[r,a]=w(0);return $(()=>{if(!t)return;let o=()=>a(t.clientWidth),i=new ResizeObserver(o);return o(),i.observe(t),()=>i.disconnect()},[t]),[e,r]}var zt=300,rt={top:26,right:18,bottom:28},xe=6.8;function Tt({title:t,points:e,shape:r,ticks:a,marks:o=[],flagged:i=[],gaps:u=[],start:p,xText:c,yText:s,yTickText:m}){let[y,l]=jt(),[d,I]=w(),P=Qr(Math.max(...e.map(({y:S})=>S))),h=14+xe*Math.max(...P.map(S=>m(S).length)),[b,g]=[l-rt.right,zt-rt.bottom],[f,x]=[e[0].x,e.at(-1).x],V=Math.max(x,u.at(-1)?.last??0),Z=S=>r==="steps"?S/V:x===f?.5:.04+.92*Math.log(S/f)/Math.log(x/f),v=S=>h+Z(S)*(b-h),j=S=>g-S/P.at(-1)*(g-rt.top),dt=S=>e.reduce((T,U)=>S(U)<S(T)?U:T),O=dt(({x:S})=>Math.abs(S-(d??p))),J=S=>{let T=S.clientX-S.currentTarget.getBoundingClientRect().left;I(dt(({x:U})=>Math.abs(v(U)-T)).x)},Tn=S=>{let T=e.length,U={ArrowLeft:-1,ArrowDown:-1,ArrowRight:1,ArrowUp:1,PageDown:-24,PageUp:24,Home:-T,End:T}[S.key];U&&(S.preventDefault(),I(e[Math.min(Math.max(e.indexOf(O)+U,0),T-1)].x))},we=S=>{let T=0;return S.filter(({x:U,text:yt})=>{let ht=yt.length*xe/2,nt=v(U)-ht>T&&v(U)+ht<l+xe;return nt&&(T=v(U)+ht+8),nt})},An=[0,...u.map(({last:S})=>S)].flatMap((S,T)=>{let U=e.filter(({x:nt})=>nt>S&&nt<=(u[T]?.after??x));if(U.length===0)return[];let yt=v(r==="steps"?S:f),ht=U.map(({x:nt,y:Ee})=>r==="steps"?`V${j(Ee)}H${v(nt)}`:`L${v(nt)},${j(Ee)}`);return[{origin:yt,line:`M${yt},${j(U[0].y)}${ht.join("")}`}]}),vn=r==="dots"?e:e.filter(S=>o.some(({x:T})=>T===S.x));return n("div",{children:[n("p",{class:"readout",children:[n("strong",{children:s(O.y)})," ",c(O.x)]}),n("div",{ref:y,class:"plot",style:{height:zt},role:"slider",tabIndex:0,"aria-label":t,"aria-valuemin":f,"aria-valuemax":x,"aria-valuenow":O.x,"aria-valuetext":`${s(O.y)} ${c(O.x)}`,onPointerMove:J,onPointerDown:J,onKeyDown:Tn,children:l>h+rt.right&&n("svg",{width:l,height:zt,"aria-hidden":"true",children:[i.map(S=>{let[T,U]=r==="steps"?[S.after,S.last.x]:[S.first.x,S.cheaper.x],yt={width:Math.max(v(U)-v(T),2),height:g-rt.top};return n("rect",{class:"flagged",x:v(T),y:rt.top,...yt})}),u.map(({after:S,last:T})=>n("rect",{class:"gap",x:v(S),y:rt.top,width:Math.max(v(T)-v(S),1),height:g-rt.top})),P.map(S=>n(C,{children:[n("line",{class:"rule",x1:h,x2:b,y1:j(S),y2:j(S)}),n("text",{x:h-8,y:j(S)+4,"text-anchor":"end",children:m(S)})]})),we(a).map(({x:S,text:T})=>n("text",{x:v(S),y:zt-8,"text-anchor":"middle",children:T})),o.map(({x:S})=>n("line",{class:"mark",x1:v(S),x2:v(S),y1:rt.top-6,y2:g})),we(o).map(({x:S,text:T})=>n("text",{class:"mark-name",x:v(S),y:12,"text-anchor":"middle",children:T})),An.map(({origin:S,line:T})=>n(C,{children:[n("path",{class:"area",d:`${T}V${g}H${S}Z`}),n("path",{class:"line",d:T})]})),vn.map(({x:S,y:T})=>n("circle",{class:"dot",cx:v(S),cy:j(T),r:3.5})),n("line",{class:"cursor",x1:v(O.x),x2:v(O.x),y1:j(O.y),y2:g}),n("circle",{class:"cursor",cx:v(O.x),cy:j(O.y),r:5.5})]})})]})}var Ce=5;function Yt({title:t,points:e,flagged:r,caseAt:a,xText:o}){let{format:i}=M(),u=({x:c,y:s})=>`${i.money(s)} for ${o(c)}`,p=e.filter(({x:c})=>a.includes(c));return n(C,{children:[p.length>0&&n("section",{class:"callout","aria-label":"The finding's case",children:[n("h3",{children:"The finding's case"}),n("p",{children:[p.map(u).join(", and "),"."]})]}),r.length>0&&n("section",{class:"callout warning","aria-label":t,children:[n("h3",{children:t}),r.slice(0,Ce).map(({dearest:c,cheaper:s})=>n("p",{children:[u(c),", but only ",u(s),"."]})),r.length>Ce&&n("p",{children:["The plot shades ",r.length-Ce," more."]})]})]})}var Jn=[3600,6*3600,86400,7*86400,30*86400];function Gr({item:t,order:e,params:r}){let{format:a}=M(),o=X(r.case),i=R(e.till)-R(e.from),u=t.tiles.map(d=>d.length),p=qr(t,o.length>0?o:[i,...u]),c=Ur(r.span)??p,s=r.rules?e.from:void 0,m=Vr(t,c,[...o,i]),y=Q([m,s],d=>Fr(t.id,m,s,d)),l=n("div",{class:"segments",role:"group","aria-label":"Longest rental shown",children:St([...he(t),p]).map(d=>n("button",{"aria-pressed":d===c,onClick:()=>H({span:_e(d)}),children:$r(d)}))});return n(N,{title:"Price by rental length",aside:l,children:[n(bt,{on:s!==void 0,onChange:d=>H({rules:d?"1":void 0}),children:["Apply the rules, for a pickup on ",a.fullDateTime(e.from)]}),n(L,{answer:y,children:d=>n(C,{children:[d.points.length>0&&n(ta,{item:t,prices:d,caseAt:o,start:o[0]??i}),n(ea,{prices:d,params:r}),n(ra,{item:t,prices:d})]})}),n("p",{class:"note",children:["The price of one without options, at steps of ",W(Me(t,c)),t.tiles.length>0&&` and at each ${t.tileNoun}`,"."]})]})}function ta(t){let{item:e,prices:r,caseAt:a,start:o}=t,{points:i,gaps:u,longest:p}=r,{format:c}=M(),s=Wt(i),m=Jn.find(d=>p/d<=18)??365*86400,y=Se(m,p).map(d=>({x:d,text:m<86400?`${d/3600} h`:`${d/86400} d`})),l=e.tiles.filter(({length:d})=>d<=p).map(({name:d,length:I})=>({x:I,text:d}));return n(C,{children:[n(Tt,{title:"Price against rental length",shape:"steps",points:i,gaps:u,ticks:y,marks:l,flagged:s,start:o,xText:d=>`for ${W(d)}`,yText:c.money,yTickText:c.shortMoney}),n(Yt,{title:"Longer is cheaper",points:i,flagged:s,caseAt:a,xText:W})]})}function ea({prices:{gaps:t,from:e},params:r}){if(!e||t.length===0)return null;let a=o=>D("price",{...r,from:e,till:Y(R(e)+o)});return n("section",{class:"callout no-price","aria-label":"Lengths with no price",children:[n("h3",{children:"Lengths with no price"}),n("ul",{children:t.map(({first:o,last:i})=>n("li",{children:n("a",{href:a(i),children:[W(o),i>o&&` to ${W(i)}`]})}))}),n("p",{class:"note",children:"Choose one to see why."})]})}function ra({item:t,prices:{points:e,gaps:r}}){let{format:a}=M(),o=t.tiles.flatMap(({name:u,length:p})=>{let c=e.find(({x:m})=>m===p),s=r.some(({first:m,last:y})=>m<=p&&p<=y);return c||s?[{name:u,length:p,price:c?a.money(c.y):"No price"}]:[]});if(o.length===0)return null;let i=Dt(t.tileNoun);return n("table",{class:"grid","aria-label":`${i}s`,children:[n("thead",{children:n("tr",{children:[n("th",{children:i}),n("th",{children:"Covers up to"}),n("th",{class:"amount",children:"Price at that length"})]})}),n("tbody",{children:o.map(({name:u,length:p,price:c})=>n("tr",{children:[n("th",{scope:"row",children:u}),n("td",{children:W(p)}),n("td",{class:"amount",children:c})]}))})]})}var mt=1e9,na=4;function Hr(t,e,r){let a=Pr(r),o=a+((na-xt(a)+7)%7||7)*86400+10*3600,i=e.options?.split(",");return{from:e.from??Y(o),till:e.till??Y(o+4*86400),quantity:e.quantity??String(t.firstQuantity),optionIds:t.optionGroups.flatMap(u=>aa(u,i))}}function aa(t,e){let r=t.options.map(i=>i.id),a=r.filter(i=>e?.includes(i));return a.length===0&&(e===void 0||t.maxChoices===1)?r.slice(0,t.minChoices):a}function Pe(t){let[e]=t.includes(",")?[]:X(t);return e!==void 0&&e<=mt?e:void 0}function Wr(t,{from:e,till:r,optionIds:a,...o}){let i=Pe(o.quantity);return i?t.dated?!me(e)||!me(r)?"Enter a date and a time for both the pickup and the return.":R(r)<=R(e)?"The return must be after the pickup.":{id:t.id,quantity:i,optionIds:a,from:e,till:r}:{id:t.id,quantity:i,optionIds:a}:"Enter a quantity: a whole number from 1 to a billion."}var oa=500,Kr={factor:10,least:1e3},ia=[1,2,3,4,5,6,7,8].flatMap(t=>[1,2,5].map(e=>e*10**t));function ua({quantity:t,endQuantity:e}){let r=e??Math.min(Math.max(Kr.factor*t,Kr.least),mt);return[r,...ia.filter(a=>a>t&&a<r)]}async function jr(t,e,r,a){let o={id:t.id,optionIds:r?[]:t.optionIds},{runSizes:i}=(await E(Vt,o,a)).configurator,u=i.flatMap(({quantity:y,priceInCents:l})=>l===null?[]:[{x:y,y:l}]),p=new Set(i.map(({quantity:y})=>y)),c=[...e,...i.flatMap(ua)].filter(y=>!p.has(y)),s=St(c.slice(0,oa));return{points:[...u,...await zr(t,s,r,a)].sort((y,l)=>y.x-l.x),unavailable:i.filter(({priceInCents:y})=>y===null)}}async function zr(t,e,r,a){if(e.length===0)return[];let o=e.map(i=>({itemId:t.id,optionIds:t.optionIds,quantity:i}));try{let{calculateQuote:i}=await E(Gt,{input:{lines:o}},a);return i.lines.map(({quantity:u,priceInCents:p,options:c})=>({x:u,y:r?c.reduce((s,m)=>s-m.priceInCents,p):p}))}catch(i){let u=et.of(i).problems.map(gt),p=e.filter((c,s)=>!u.includes(s));if(p.length===e.length)throw i;return zr(t,p,r,a)}}function Yr({item:t,order:e,params:r}){let{format:a}=M(),o=X(r.case),i=r.bare!==void 0,u=Q([e,o,i],c=>jr(e,[e.quantity,...o],i,c)),p=t.optionGroups.length>0&&n(bt,{on:!i,onChange:c=>H({bare:c?void 0:"1"}),children:"Include the chosen options"});return n(N,{title:"Price by quantity",aside:p,children:n(L,{answer:u,children:({points:c,unavailable:s})=>n(C,{children:[c.length===0?n(G,{title:"No quantity has a price",children:"Choose other options, or give the product run sizes."}):n(sa,{points:c,caseAt:o,start:o[0]??e.quantity,params:r}),s.map(({quantity:m,reason:y})=>n("p",{class:"note",children:[a.number(m)," is not available: ",y]}))]})})})}function sa(t){let{points:e,caseAt:r,start:a,params:o}=t,{format:i}=M(),u=Wt(e),p=m=>`${i.number(m)} ${m===1?"piece":"pieces"}`,c=e.filter(({x:m},y)=>m<10||e[y+1]?.x!==m+1),s={shape:"dots",start:a,ticks:c.map(({x:m})=>({x:m,text:i.number(m)}))};return n(C,{children:[n("div",{class:"plots",children:[n(Tt,{...s,title:"Total against quantity",points:e,flagged:u,xText:m=>`in all for ${p(m)}`,yText:i.money,yTickText:i.shortMoney}),n(Tt,{...s,title:"Price per piece against quantity",points:e.map(({x:m,y})=>({x:m,y:Number(Pt(y,m))})),xText:m=>`a piece for ${p(m)}`,yText:i.fineMoney,yTickText:i.fineMoney})]}),n(Yt,{title:"More is cheaper",points:e,flagged:u,caseAt:r,xText:p}),n("table",{class:"grid","aria-label":"Run sizes",children:[n("thead",{children:n("tr",{children:[n("th",{children:"Quantity"}),n("th",{class:"amount",children:"Per piece"}),n("th",{class:"amount",children:"Total"})]})}),n("tbody",{children:e.map(({x:m,y})=>n("tr",{children:[n("th",{scope:"row",children:n("a",{href:D("price",{...o,quantity:String(m)}),children:i.number(m)})}),n("td",{class:"amount",children:i.fineMoney(Pt(y,m))}),n("td",{class:"amount",children:i.money(y)})]}))})]})]})}var Zr=6,pa={ArrowLeft:-1,ArrowRight:1,ArrowUp:-7,ArrowDown:7},At=(t,e)=>Date.UTC(t,e)/1e3;function Xr({order:t,params:e}){let{format:r}=M(),a=R(t.from),o=R(t.till)-a,[i]=X(e.year).filter(d=>d>=1e3&&d<3e3),u=i??Number(t.from.slice(0,4)),p=At(u,0)+a-Cr(a),c=(At(u,12)-At(u,0))/86400,s={id:t.id,firstFrom:Y(p),days:c,length:o},m=Q(s,async d=>{let{priceCalendar:I}=await E(Sr,s,d),P=Array.from({length:c},(h,b)=>({pickup:p+b*86400}));for(let h of I){let b=P[Math.floor((R(h.from)-p)/86400)];b&&(b.cents=h.priceEachInCents)}return{year:u,days:P}}),y=d=>D("price",{...e,year:void 0,from:Y(d),till:Y(d+o)});return n(N,{title:"Price by pickup day",aside:n("div",{class:"stepper",children:[n("button",{class:"button","aria-label":"Previous year",onClick:()=>H({year:String(u-1)}),children:"\u2039"}),n("strong",{children:u}),n("button",{class:"button","aria-label":"Next year",onClick:()=>H({year:String(u+1)}),children:"\u203A"})]}),children:[n("p",{class:"note",children:["The price of one for ",W(o),", picked up at ",r.clock(a),". Choose a day to see why."]}),n(L,{answer:m,children:d=>n(la,{...d,chosen:a,linkTo:y},d.year)})]})}function ca(t){let e=t.flatMap(({cents:o})=>o??[]),r=[...new Set(e)].sort((o,i)=>o-i),a=Math.min(Zr,r.length);return Array.from({length:a},(o,i)=>{let u=r[Math.floor(i*r.length/a)],p=r[Math.floor((i+1)*r.length/a)-1],c=a===1?0:Math.round(i*(Zr-1)/(a-1));return{low:u,high:p,shade:c,days:e.filter(s=>s>=u&&s<=p).length}})}function la(t){let{year:e,days:r,chosen:a,linkTo:o}=t,{format:i}=M(),[u,p]=w(a),c=r.find(({pickup:b})=>b===u)??r[0],s=ca(r),m=r.filter(({cents:b})=>b===void 0).length,y=({cents:b})=>b===void 0?"No price":i.money(b),l=({cents:b})=>b===void 0?"unpriced":`heat-${s.find(({high:g})=>b<=g).shade}`,d=b=>{let g=pa[b.key];if(!g)return;b.preventDefault();let f=[...b.currentTarget.querySelectorAll("a")];f[f.indexOf(b.target)+g]?.focus()},I=(b,g)=>{let f=`${i.date(b.pickup)}: ${y(b)}`;return n("a",{href:o(b.pickup),class:l(b),style:g===0?{gridColumnStart:xt(b.pickup)+1}:void 0,title:f,"aria-label":f,"aria-current":b.pickup===a?"date":void 0,tabIndex:b===c?0:-1,onFocus:()=>p(b.pickup),onPointerEnter:()=>p(b.pickup),children:g+1})},P=r[0].pickup-xt(r[0].pickup)*86400,h=Array.from({length:7},(b,g)=>i.weekdayLetter(P+g*86400));return n(C,{children:[n("p",{class:"readout pinned",children:[n("strong",{children:y(c)})," ",i.date(c.pickup)]}),n("ul",{class:"legend","aria-label":"Prices",children:[s.map(({low:b,high:g,shade:f,days:x})=>n("li",{title:ot(x,"day"),children:[n("i",{class:`heat-${f}`})," ",i.money(b),g>b&&` \u2013 ${i.money(g)}`]})),m>0&&n("li",{title:ot(m,"day"),children:[n("i",{class:"unpriced"})," No price"]})]}),n("div",{class:"year",onKeyDown:d,children:Array.from({length:12},(b,g)=>{let[f,x]=[At(e,g),At(e,g+1)];return n("div",{children:[n("h3",{children:i.month(f)}),n("div",{class:"month",children:[h.map(V=>n("span",{"aria-hidden":"true",children:V})),r.filter(({pickup:V})=>V>=f&&V<x).map(I)]})]})})})]})}var da={MINUTES:{noun:"minute",seconds:60},HOURS:{noun:"hour",seconds:3600},DAYS:{noun:"day",seconds:86400},WEEKS:{noun:"week",seconds:7*86400},MONTHS:{noun:"month",seconds:30*86400},YEARS:{noun:"year",seconds:365*86400}};function Zt({rates:t}){return t.filter(({extra:e,priceInCents:r})=>!e||r>0).map(({quantity:e,period:r,extra:a,priceInCents:o})=>{let{noun:i,seconds:u}=da[r];return{name:a?`each extra ${i}`:ot(e,i),length:e*u,extra:a,priceInCents:o}}).sort((e,r)=>Number(e.extra)-Number(r.extra)||e.length-r.length)}var Jr=5;function tn(t,e){let r=t.productGroup,a=e.money(t.basePriceInCents),o=fa(t,e);switch(r.priceType){case"NONE":return["Free"];case"FIXED":return[`Fixed price of ${a}`,...o];case"SIMPLE":{let i=r.chargeStep?`, in steps of ${W(r.chargeStep)}`:"";return[`${a} per ${r.pricePeriod.toLowerCase()}${i}`,...o]}case"STRUCTURE":return[`Base price ${a}, by ${r.priceStructure?.name??"a price structure"}`,...o];case"PRIVATE_STRUCTURE":return[`Base price ${a}, by its own tiles`,...o];case"RUN_SIZE":return["Priced by run size"];case"RATE_CARD":return ya(t,e)}}function ya(t,e){let r=Zt(t).map(({name:o,priceInCents:i})=>`${e.money(i)} for ${o}`);if(r.length===0)return["No rates yet"];let a=t.productGroup.rateStrategy==="CHEAPEST";return[en(r),a?"Takes the best rate":"Rounds up to the next rate"]}function fa({seasonPrices:t,productGroup:{priceRuleset:e}},r){let o=(e&&!e.archived?e.priceRules:[]).flatMap(({id:i,name:u,seasonal:p})=>{let c=p&&t.find(({priceRuleId:s})=>s===i);return c?[`${u} ${r.money(c.basePriceInCents)}`]:[]});return o.length>0?[en(o)]:[]}function en(t){let e=t.length-Jr;return t.slice(0,Jr).join(", ")+(e>0?` and ${e} more`:"")}async function rn(t,e,r){let{product:a,bundle:o}=await E(dr,{id:t},r);if(o){let y=[`Bundle of ${ot(o.bundleItems.length,"item")}`];return{id:t,name:o.name,kind:"bundle",dated:!0,facts:y,firstQuantity:1,tiles:[],tileNoun:"tile",optionGroups:[]}}if(!a)return null;let{name:i,sku:u,productGroup:p}=a,c=p.priceType==="RUN_SIZE",s=c?a.quantityPrices.map(y=>y.startQty):[],m=[u??"",p.name===i?"":p.name].filter(Boolean);return{id:t,name:i,kind:c?"run":"product",dated:!c&&p.productType!=="SALES_ITEM",facts:[...m,...tn(a,e)],firstQuantity:s.length>0?Math.min(...s):1,tiles:ga(a),tileNoun:p.priceType==="RATE_CARD"?"rate":"tile",chargeStep:p.chargeStep??void 0,optionGroups:p.optionGroups}}function ga(t){let{priceType:e,priceStructure:r}=t.productGroup;return e==="RATE_CARD"?Zt(t).filter(({extra:o})=>!o):(e==="STRUCTURE"||e==="PRIVATE_STRUCTURE")&&r?.priceTiles||[]}var ba=12;function nn({item:t,fields:e,order:r}){let{format:a,timeZone:o}=M(),i=Q(r,async c=>{let s=t.kind==="run"||t.optionGroups.length>0;return r&&s?(await E(Vt,r,c)).configurator:void 0}),u=i.data?.runSizes??[],p=c=>({value:e[c],onInput:s=>H({[c]:s.currentTarget.value})});return n("form",{class:"card order","aria-label":"Order",onSubmit:c=>c.preventDefault(),children:[n("div",{class:"fields",children:[t.dated&&n(C,{children:[n(z,{label:"Pickup",children:n("input",{type:"datetime-local",max:"2999-12-31T23:59",...p("from")})}),n(z,{label:"Return",children:n("input",{type:"datetime-local",max:"2999-12-31T23:59",...p("till")})})]}),n(z,{label:"Quantity",children:n("input",{class:"short",type:"number",min:1,max:mt,...p("quantity")})}),t.dated&&n("p",{class:"note",children:["Times in ",o.replaceAll("_"," ")]}),u.length>0&&u.length<=ba&&n("div",{class:"chips",role:"group","aria-label":"Run sizes",children:u.map(({quantity:c})=>n("button",{type:"button",class:"chip","aria-pressed":c===r?.quantity,onClick:()=>H({quantity:String(c)}),children:a.number(c)}))})]}),t.optionGroups.length>0&&n("div",{class:"option-groups",children:t.optionGroups.map(c=>n(Sa,{group:c,chosen:e.optionIds,offers:i.data},c.id))})]})}function Sa({group:t,chosen:e,offers:r}){let{format:a}=M(),{minChoices:o,maxChoices:i}=t,u=(s,m)=>{let y=i===1?t.options.map(d=>d.id):[s],l=e.filter(d=>!y.includes(d));H({options:(m?[...l,s]:l).join()})},p=s=>{let m=r?.optionGroups.flatMap(({options:y})=>y).find(({option:y})=>y.id===s);return m?.available===!1?"not available":m?.priceInCents?a.signedMoney(m.priceInCents):""},c=o===i?`choose ${o}`:`choose ${o} to ${i}`;return n("fieldset",{children:[n("legend",{children:[t.name," ",n("small",{children:o>0?c:i>1?`up to ${i}`:"optional"})]}),n("div",{class:"chips",children:t.options.map(({id:s,name:m})=>n("label",{class:"chip",children:[n("input",{type:o===1&&i===1?"radio":"checkbox",name:t.id,checked:e.includes(s),onChange:y=>u(s,y.currentTarget.checked)}),m," ",n("small",{children:p(s)})]}))})]})}var an="ratebook.quote.v1",on="ratebook:draft",De={lines:[],customerName:"",customerReference:"",note:"",validUntil:"",discountPercentage:"",couponCode:"",taxExempt:!1,idempotencyKey:""};function Xt(){try{let t={...De,...JSON.parse(qt(an))};return Array.isArray(t.lines)?t:De}catch{return De}}function un(t){$t(an,t),dispatchEvent(new Event(on))}function ut(t){let e=crypto.getRandomValues(new Uint32Array(4)).join("-");un(JSON.stringify({...Xt(),...t,idempotencyKey:e}))}var sn=()=>un("");function pn(t,e){ut({lines:[...Xt().lines,{...e,name:t,quantity:String(e.quantity)}]})}function Jt(){let[t,e]=w(Xt);return $(()=>{let r=new AbortController;for(let a of[on,"storage"])addEventListener(a,()=>e(Xt()),{signal:r.signal});return()=>r.abort()},[]),t}var It=t=>t.trim()||void 0;function Te(t,e){let r=t.lines.map(({id:o,quantity:i,optionIds:u,from:p,till:c})=>({itemId:o,quantity:Pe(i)??0,optionIds:u.length>0?u:void 0,from:p,till:c})),a=e&&{discountPercentage:It(t.discountPercentage),taxExempt:t.taxExempt};return{lines:r,couponCode:It(t.couponCode),...a}}function cn(t){return{...Te(t,!0),customerName:It(t.customerName),customerReference:It(t.customerReference),note:It(t.note),validUntil:It(t.validUntil)}}var Ae=t=>({from:R(t.from),till:R(t.till)});function Ia({priceInCents:t,value:e}){return t<0||e?.startsWith("-")?"discounted":t>0||e!==null?"surcharged":"charged"}function ln(t,e){if(!t.from||!t.till)return[];let r=Ae({from:t.from,till:t.till}),a=[],o=r.from,i=p=>{p>o&&a.push({kind:"free",from:o,till:p})};for(let p of t.chargedTime.map(Ae))i(p.from),a.push({kind:"charged",...p}),o=p.till;i(r.till);let u=(t.priceRuleValues?.price??[]).map(p=>{let c=Ia(p),s=p.adjustments.map(m=>({kind:c,...Ae(m),cents:m.priceInCents}));return{name:p.name,cents:p.priceInCents,stretches:s}});return[{name:e,stretches:a},...u]}var ve={charged:"Charged",free:"Free",surcharged:"Surcharged",discounted:"Discounted"},ha=[3600,3*3600,6*3600,12*3600,86400,...[2,7,14,28,91,182,364,1456].map(t=>t*86400)],mn=64,dn="8px";function yn({parts:t,named:e}){let{format:r}=M(),[a,o]=jt(),i=t.flatMap(f=>ln(f,e?f.item.name:"Rental time")),u=i.flatMap(f=>f.stretches),{from:p,till:c}=t[0]??{};if(!p||!c||u.length===0)return null;let s=u.reduce((f,{from:x})=>Math.min(f,x),R(p)),m=u.reduce((f,{till:x})=>Math.max(f,x),R(c)),y=f=>`${100*f/(m-s)}%`,l=({kind:f,from:x,till:V})=>{let[Z,v]=[y(x-s),y(V-x)];return f!=="free"?{left:Z,width:v}:{left:`min(${Z}, 100% - ${dn})`,width:v,minWidth:dn}},d=ha.find(f=>(m-s)/f*mn<=o)??1/0,I=[];for(let f=Math.ceil(s/d)*d;f<m;f+=d)I.push(f);let P=f=>f%86400!==0?r.clock(f):d<=2*86400?r.dayOfWeek(f):r.dayOfMonth(f),h=({from:f,till:x})=>`${r.dateTime(f)} \u2013 ${r.dateTime(x)}`,b=Object.entries(ve).filter(([f])=>u.some(x=>x.kind===f)),g=n("ul",{class:"legend",children:b.map(([f,x])=>n("li",{children:[n("i",{class:f})," ",x]}))});return n(N,{title:"Timeline",aside:g,children:[n("div",{class:"timeline",role:"img","aria-label":"The stretches of the period, which the table below lists",children:[i.map(f=>n(C,{children:[n("div",{class:f.cents===void 0?"lane-name":"lane-name rule",children:[f.name," ",f.cents!==void 0&&n("small",{children:r.signedMoney(f.cents)})]}),n("div",{class:"lane",children:[f.stretches.map(x=>n("span",{class:x.kind,title:`${ve[x.kind]}: ${h(x)}`,style:l(x)})),I.map(x=>n("i",{style:{left:y(x-s)}}))]})]})),n("div",{class:"axis",ref:a,children:I.filter(f=>(m-f)/(m-s)*o>mn*.7).map(f=>n("span",{style:{left:y(f-s)},children:P(f)}))})]}),n(_a,{lanes:i,period:h})]})}function _a({lanes:t,period:e}){let{format:r}=M();return n("details",{children:[n("summary",{children:"List the stretches"}),n("table",{class:"grid",children:n("tbody",{children:t.flatMap(({name:a,stretches:o})=>o.map(i=>n("tr",{children:[n("th",{scope:"row",children:[a,": ",ve[i.kind].toLowerCase()]}),n("td",{children:e(i)}),n("td",{class:"amount",children:i.cents===void 0?W(i.till-i.from):r.signedMoney(i.cents)})]})))})})]})}async function Ma(t,e,r){let a={id:e.id,from:e.from,till:e.till},o=async()=>(await E(yr,a,r)).itemPrices.nodes[0];if(t.kind==="bundle"){let[m,{bundleBreakdown:y}]=await Promise.all([o(),E(fr,a,r)]),l=BigInt(m.priceEachInCents)*BigInt(e.quantity);return{order:e,each:m,parts:y.items,base:l,options:[],total:l}}let[i,{configuredPrice:u}]=await Promise.all([t.kind==="run"?void 0:o(),E(gr,e,r)]),{basePriceInCents:p,options:c,priceInCents:s}=u;return{order:e,each:i,parts:i?[i]:[],base:p,options:c,total:s}}function fn({item:t,order:e}){let r=Q(e,a=>Ma(t,e,a));return n(C,{children:[n(L,{answer:r,children:a=>n("div",{class:"price-view",children:[n(xa,{item:t,price:a,current:!r.pending}),n(Ca,{price:a}),t.kind!=="run"&&n(Pa,{item:t,parts:a.parts}),t.dated&&n(yn,{parts:a.parts,named:t.kind==="bundle"})]})}),r.failure&&n(Da,{failure:r.failure})]})}function xa({item:t,price:e,current:r}){let{format:a,taxMode:o}=M(),{order:i,each:u,total:p}=e,[c,s]=w(),m=()=>{pn(t.name,i),s(i)},y=u?u.chargeLabel:`${a.fineMoney(Pt(p,i.quantity))} a piece`;return n("section",{class:"card total","aria-label":"Total",children:[n("h2",{children:["Total, ",o==="INCLUSIVE"?"with":"before"," tax"]}),n("output",{children:a.money(p)}),n("p",{children:[y,`quantity ${a.number(i.quantity)}`].filter(Boolean).join(" \xB7 ")}),n("div",{class:"actions",children:[n("button",{class:"button",disabled:!r,onClick:m,children:"Add to quote"}),n("span",{"aria-live":"polite",children:c===i&&n("a",{href:D("quote"),children:"Added. Open the quote"})})]})]})}function Ca({price:{order:t,each:e,base:r,options:a,total:o}}){let{format:i}=M(),u=i.number(t.quantity),p=e?.explanation.findIndex(c=>c.amountInCents!==0);return n(N,{title:"How the price comes about",children:n("table",{class:"sum",children:n("tbody",{children:[e?.explanation.map(({description:c,amountInCents:s},m)=>n(K,{label:c,kind:s===0?"quiet":s<0?"down":void 0,amount:s===0?"":m===p?i.money(s):i.signedMoney(s)})),e&&(t.quantity>1||a.length>0)&&n(K,{kind:"subtotal",label:"Price of one",amount:i.money(e.priceEachInCents)}),e&&t.quantity>1&&n(K,{label:`${u} \xD7 ${i.money(e.priceEachInCents)}`,amount:i.money(r)}),!e&&n(K,{label:`A run of ${u}`,amount:i.money(r)}),a.map(({name:c,priceInCents:s})=>n(K,{label:c,amount:i.signedMoney(s)})),n(K,{kind:"grand",label:"Total",amount:i.money(o)})]})})})}function Pa({item:t,parts:e}){let r=new Map;for(let a of e)for(let o of a.skippedRules){let i=JSON.stringify(o);r.set(i,{...o,parts:[...r.get(i)?.parts??[],a.item.name]})}return n(N,{title:"Rules that did not apply",children:[r.size===0&&n("p",{class:"note",children:"No rule was skipped."}),n("ul",{class:"skipped",children:[...r.values()].map(a=>n("li",{children:[n("strong",{children:a.name})," ",a.description,t.kind==="bundle"&&n("small",{children:a.parts.join(", ")})]}))})]})}function Da({failure:t}){let{format:e}=M(),r=t.problems.find(a=>a.extensions?.nearest)?.extensions?.nearest;return n("div",{class:"actions",children:[r?.below,r?.above].map(a=>a&&n("button",{class:"button",onClick:()=>H({quantity:String(a)}),children:["Price ",e.number(a)," instead"]}))})}function gn({id:t,route:e}){let{format:r}=M(),a=Q(t,u=>rn(t,r,u)),{from:o,till:i}=e.params;return n(C,{children:[n("a",{class:"back",href:D(e.view,{from:o,till:i}),children:"\u2190 All products and bundles"}),n(L,{answer:a,children:u=>u?n(Aa,{item:u,route:e}):n(G,{title:"This item is not in the catalog",children:"The link may be incomplete, or the item hidden from your key. Search for it by name."})})]})}function Ta(t){let e=[["price","Price"]];return t.kind==="run"&&e.push(["plot","By quantity"]),t.dated&&e.push(["plot","By length"],["calendar","Calendar"]),e}function Aa({item:t,route:e}){let{params:r}=e,a=Hr(t,r,M().timeZone),o=Wr(t,a),i=Ta(t),u=i.some(([c])=>c===e.view)?e.view:"price";$(()=>{let c=r.from===void 0||r.till===void 0;t.dated&&c&&H({from:a.from,till:a.till})},[r]);let p=()=>typeof o=="string"?n(lt,{children:o}):u==="price"?n(fn,{item:t,order:o}):u==="calendar"?n(Xr,{order:o,params:r}):t.kind==="run"?n(Yr,{item:t,order:o,params:r}):n(Gr,{item:t,order:o,params:r});return n(C,{children:[n(it,{title:t.name,children:t.facts.join(" \xB7 ")}),n(nn,{item:t,fields:a,order:typeof o=="string"?void 0:o}),n("nav",{class:"tabs","aria-label":"Views",children:i.map(([c,s])=>n("a",{href:D(c,r),"aria-current":c===u?"page":void 0,children:s}))}),p()]})}function bn({lines:t,answer:e}){let{format:r}=M(),a=e.data?.lines.length===t.length?e.data.lines:[],o=e.pending?[]:e.failure?.problems??[],i=(c,s)=>{let{id:m,name:y,quantity:l,optionIds:d,from:I,till:P}=c,h=a[s],b=[I&&P&&`${r.fullDateTime(I)} \u2013 ${r.fullDateTime(P)}`,h?.chargeLabel,...h?.options.map(g=>g.name)??[],...h?.children.map(g=>`${r.number(g.quantity)} \xD7 ${g.name}`)??[]];return n("li",{children:[n("div",{children:[n("a",{href:D("price",{item:m,quantity:l,options:d.join(),from:I,till:P}),children:y}),n("small",{children:b.filter(Boolean).join(" \xB7 ")}),o.filter(g=>gt(g)===s).map(g=>n("p",{class:"problem",children:Ht(g)}))]}),n("input",{type:"number",min:1,max:mt,"aria-label":`Quantity of ${y}`,value:l,onInput:g=>ut({lines:t.with(s,{...c,quantity:g.currentTarget.value})})}),n("span",{class:"amount","aria-busy":e.pending,children:h&&r.money(h.priceInCents)}),n("button",{class:"remove","aria-label":`Remove ${y}`,onClick:()=>ut({lines:t.toSpliced(s,1)}),children:"\xD7"})]})},{from:u,till:p}=t.findLast(c=>c.from)??{};return n(N,{title:"Lines",aside:n("a",{href:D("price",{from:u,till:p}),children:"Add another"}),children:n("ul",{class:"lines",children:t.map(i)})})}var Sn={target:"_blank",rel:"noreferrer"};function In({id:t}){let{format:e}=M(),r=Q(t,a=>E(_r,{id:t},a));return n(L,{answer:r,children:({quote:a})=>a?n("section",{class:"card total",role:"status",children:[n("h2",{children:["Quote ",a.number," is saved"]}),n("output",{children:e.moneyIn(a.calculation.currency,a.calculation.totalInCents)}),n("p",{children:["Send the document's link to ",a.customerName??"the customer",". Whoever has it can accept the quote."]}),n("div",{class:"actions",children:n("a",{class:"button",href:a.documentPath,...Sn,children:"Open the document"})})]}):n(G,{title:"There is no such quote",children:"The link may be incomplete, or meant for another server."})})}function hn({newest:t}){let{format:e}=M(),r=Q(t,a=>E(hr,{},a));return n(N,{title:"Latest saved quotes",children:n(L,{answer:r,children:({quotes:a})=>a.nodes.length===0?n("p",{class:"note",children:"No quote has been saved yet."}):n("table",{class:"grid",children:[n("thead",{children:n("tr",{children:[n("th",{children:"Document"}),n("th",{children:"Customer"}),n("th",{class:"wide-only",children:"Saved"}),n("th",{children:"Status"}),n("th",{class:"amount",children:"Total"})]})}),n("tbody",{children:a.nodes.map(({number:o,documentPath:i,customerName:u,createdAt:p,status:c,calculation:s})=>n("tr",{children:[n("th",{scope:"row",children:n("a",{href:i,...Sn,children:["Quote ",o]})}),n("td",{children:u}),n("td",{class:"wide-only",children:e.date(p)}),n("td",{children:n("span",{class:`badge ${c.toLowerCase()}`,children:Dt(c.toLowerCase())})}),n("td",{class:"amount",children:e.moneyIn(s.currency,s.totalInCents)})]}))})]})})})}function Mn({draft:t}){let{staff:e}=M(),r=a=>({value:t[a],onInput:o=>ut({[a]:o.currentTarget.value})});return e?n(N,{title:"Customer and terms",children:[n("div",{class:"terms",children:[n(z,{label:"Customer",children:n("input",{maxLength:200,...r("customerName")})}),n(z,{label:"Reference",children:n("input",{maxLength:200,...r("customerReference")})}),n(z,{label:"Discount (%)",children:n("input",{type:"number",min:0,max:100,step:"any",...r("discountPercentage")})}),n(_n,{code:t.couponCode}),n(z,{label:"Valid until",children:n("input",{type:"date",max:"2999-12-31",...r("validUntil")})}),n(bt,{on:t.taxExempt,onChange:a=>ut({taxExempt:a}),children:"Exempt from tax"})]}),n(z,{label:"Note for the customer",children:n("textarea",{rows:2,maxLength:1e4,...r("note")})})]}):n(N,{title:"Terms",children:n(_n,{code:t.couponCode})})}function _n({code:t}){let[e,r]=w(),a=o=>{ut({couponCode:o}),r(void 0)};return n(z,{label:"Coupon code",children:n("input",{maxLength:200,value:e??t,onInput:o=>r(o.currentTarget.value),onChange:o=>a(o.currentTarget.value)})})}function xn({savedId:t}){let{staff:e}=M(),r=Jt();return n("main",{class:"page stack",children:[n(it,{title:"Quote",children:"A saved quote keeps its prices, and has a page where the customer can accept it."}),t&&e&&n(In,{id:t},t),r.lines.length>0&&n(va,{draft:r}),r.lines.length===0&&!t&&n(G,{title:"Nothing in this quote yet",children:[n("a",{href:D("price"),children:"Price a product or a bundle"}),", then choose \u201CAdd to quote\u201D."]}),e&&n(hn,{newest:t})]})}function va({draft:t}){let e=Te(t,M().staff),r=Q(e,async o=>(await E(Gt,{input:e},o)).calculateQuote),a=r.failure?.problems.every(o=>gt(o)!==void 0);return n("div",{class:"quote-editor",children:[n("div",{class:"stack",children:[n(bn,{lines:t.lines,answer:r}),n(Mn,{draft:t})]}),n(N,{title:"Totals",children:[a?n(lt,{children:"Correct or remove the marked lines to see the totals."}):n(L,{answer:r,children:o=>n(wa,{calculation:o})}),n(Ea,{draft:t,priced:!r.pending&&!r.failure})]})]})}function wa({calculation:t}){let{format:e}=M(),r=(a,o)=>o!==0&&n(K,{kind:"down",label:a,amount:e.money(-o)});return n("table",{class:"sum",children:n("tbody",{children:[n(K,{label:"Subtotal",amount:e.money(t.subtotalInCents)}),r("Discount",t.discountInCents),r(`Coupon ${t.couponCode}`,t.couponInCents),t.netInCents!==t.subtotalInCents&&n(K,{kind:"subtotal",label:"Without tax",amount:e.money(t.netInCents)}),t.taxValues.map(({name:a,percentage:o,taxInCents:i})=>n(K,{label:`${a} (${e.number(o)}%)`,amount:e.money(i)})),n(K,{kind:"grand",label:"Total",amount:e.money(t.totalInCents)}),t.depositInCents!==0&&n(C,{children:[n(K,{kind:"quiet",label:"Refundable deposit",amount:e.money(t.depositInCents)}),n(K,{kind:"subtotal",label:"To pay",amount:e.money(t.payableInCents)})]})]})})}function Ea({draft:t,priced:e}){let{staff:r}=M(),{idempotencyKey:a}=t,[o,i]=w(!1),[u,p]=w(),c=async()=>{i(!0),p(void 0);try{let{createQuote:s}=await E(Mr,{input:cn(t),idempotencyKey:a});location.hash=D("quote",{saved:s.id}),sn()}catch(s){p({idempotencyKey:a,failure:et.of(s)}),i(!1)}};return r?n(C,{children:[u?.idempotencyKey===a&&n(ge,{failure:u.failure}),n("button",{class:"button primary",disabled:!e||o,onClick:c,children:o?"Saving\u2026":"Save quote"})]}):n("p",{class:"note",children:"Saving a quote needs a sales or admin key."})}function Cn(t){let{refused:e,onKey:r,onCancel:a}=t,o=ft(null);return $(()=>o.current?.focus(),[]),n("main",{class:"page narrow",children:n("form",{class:"card stack",onSubmit:u=>{u.preventDefault(),r(o.current.value)},children:[n(it,{title:e?"This server needs an API key":"Use an API key",children:["A sales key opens every view. Whoever runs the server makes one with"," ",n("code",{children:"ratebook keys create --role sales"}),"."]}),e&&ct()&&n(lt,{children:"The server refused that key. It may be mistyped or revoked."}),n(z,{label:"API key",children:n("input",{ref:o,type:"password",required:!0,pattern:sr,autocomplete:"off"})}),n("div",{class:"actions",children:[n("button",{class:"button primary",children:"Use key"}),ct()&&n("button",{class:"button",type:"button",onClick:()=>r(""),children:"Forget key"}),!e&&n("button",{class:"button",type:"button",onClick:a,children:"Cancel"})]}),n("p",{class:"note",children:"This browser keeps the key, for the explorer and the playground, until you forget it."})]})})}async function ka(t,e){let{byName:r,bySku:a,bundles:o}=await E(mr,{text:t},e),u=[{title:"Products",items:[...new Map([...r.nodes,...a.nodes].map(p=>[p.id,p])).values()].map(({id:p,name:c,sku:s,productGroup:m})=>{let y=[s,m.name!==c&&m.name];return{id:p,name:c,detail:y.filter(Boolean).join(" \xB7 ")}})},{title:"Bundles",items:o.nodes.map(p=>({...p,detail:""}))}];return{text:t,sections:u.filter(({items:p})=>p.length>0),more:[r,a,o].some(p=>p.totalCount>p.nodes.length)}}function Pn({route:t}){let[e,r]=w(""),a=Q(e.trim(),m=>ka(e.trim(),m)),o=ft(null),i=()=>[...o.current.querySelectorAll("input, li a")];$(()=>{let m=y=>{y.key!=="/"||y.target.matches("input, textarea, select")||(y.preventDefault(),i()[0]?.focus())};return addEventListener("keydown",m),()=>removeEventListener("keydown",m)},[]);let u=m=>{let y={ArrowDown:1,ArrowUp:-1}[m.key];y&&(m.preventDefault(),i()[i().indexOf(m.target)+y]?.focus())},{item:p,from:c,till:s}=t.params;return n("aside",{class:"search",ref:o,"aria-label":"Catalog",onKeyDown:u,children:[n("div",{class:"search-box",role:"search",children:[n("input",{type:"search","aria-label":"Search products and bundles",placeholder:"Search by name or SKU",maxLength:200,value:e,onInput:m=>r(m.currentTarget.value)}),!e&&n("kbd",{"aria-hidden":"true",children:"/"})]}),n(L,{answer:a,children:({text:m,sections:y,more:l})=>n(C,{children:[y.map(({title:d,items:I})=>n("section",{children:[n("h2",{children:d}),n("ul",{children:I.map(({id:P,name:h,detail:b})=>n("li",{children:n("a",{href:D(t.view,{item:P,from:c,till:s}),"aria-current":P===p||void 0,children:[h," ",n("small",{children:b})]})},P))})]},d)),l&&n("p",{class:"note",children:"There are more. Type to narrow the list."}),y.length===0&&n(Ra,{text:m})]})})]})}function Ra({text:t}){return t?n(G,{title:`Nothing matches \u201C${t}\u201D`,children:"Try a part of the name, or the SKU."}):n(G,{title:"The catalog is empty",children:["Bring in a price list with ",n("code",{children:"ratebook import"}),", or start the server with ",n("code",{children:"--demo"}),"."]})}function Dn(){let[t,e]=w(0);return n(Qa,{onKey:a=>{pr(a),e(o=>o+1)}},t)}function Qa({onKey:t}){let e=vr(),r=Q(null,Tr),[a,o]=w(!1),[i,u]=w(!1);$(()=>{let c=()=>o(!0);return Ut.addEventListener("refused",c),()=>Ut.removeEventListener("refused",c)},[]),$(()=>u(!1),[e]);let p=ct()&&!a?r.data?.role.toLowerCase():void 0;return n(C,{children:[n("button",{class:"skip",onClick:()=>document.querySelector("main h1")?.focus(),children:"Skip to the content"}),n(Oa,{route:e,role:p,onKeyButton:()=>u(!i)}),a||i?n(Cn,{refused:a,onKey:t,onCancel:()=>u(!1)}):n(L,{answer:r,children:c=>n(ye.Provider,{value:c,children:n(Fa,{route:e})})})]})}function Oa({route:t,role:e,onKeyButton:r}){let{lines:a}=Jt(),o=t.view==="findings"||t.view==="quote"?t.view:"price",i=u=>({class:"bar-link",href:D(u),"aria-current":u===o?"page":void 0});return n("header",{class:"topbar",children:[n("a",{class:"brand",href:D("price"),children:[n("img",{src:"/assets/icon.svg",alt:"",width:"26",height:"26"}),"Ratebook"]}),n("nav",{"aria-label":"Sections",children:[n("a",{...i("price"),children:"Prices"}),n("a",{...i("findings"),children:"Findings"}),n("a",{...i("quote"),children:["Quote ",a.length>0&&n("span",{class:"count",children:a.length})]})]}),n("div",{class:"bar-end",children:[n("a",{class:"bar-link",href:"/",children:"Playground"}),n("button",{class:"bar-link",onClick:r,children:e?`Key: ${e}`:"API key"})]})]})}function Fa({route:t}){let{item:e,saved:r}=t.params;return t.view==="findings"?n(kr,{}):t.view==="quote"?n(xn,{savedId:r}):n("div",{class:e?"workspace has-item":"workspace",children:[n(Pn,{route:t}),n("main",{children:e?n(gn,{id:e,route:t},e):n(La,{})})]})}function La(){return $(()=>{document.title="Explorer \xB7 Ratebook"},[]),n("div",{class:"welcome",children:[n("h1",{tabIndex:-1,children:"Every price, explained"}),n(G,{title:"Pick a product or a bundle",children:["See what it costs for any dates and why, how the price grows with the length of the rental, and which days of the year cost more. Or start with the ",n("a",{href:D("findings"),children:"likely pricing mistakes"}),"."]})]})}Ke(n(Dn,{}),document.getElementById("app"));})();
